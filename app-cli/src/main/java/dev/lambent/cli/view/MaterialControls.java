package dev.lambent.cli.view;

import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The parameters of one material, or of all that share a model. */
final class MaterialControls {
    private final ViewerModel viewer;
    private final ParameterRows rows;
    final Section own = new Section("Reflection model");
    final Section common = new Section("Surface");
    private int chosen = ParameterKey.ALL;

    MaterialControls(ViewerModel viewer) {
        this.viewer = viewer;
        rows = new ParameterRows(viewer);
    }

    void update(List<Material> materials) {
        chosen = chosen < materials.size() && materials.size() > 1 ? chosen : ParameterKey.ALL;
        List<?> shape = List.of(viewer.catalog(), materials, chosen);
        own.update(shape, () -> {
            if (materials.size() > 1) {
                addChooser(materials);
            }
            addParameters(own, materials, viewer.catalog()::own);
        });
        common.update(shape, () -> addParameters(common, materials, viewer.catalog()::common));
    }

    private void addChooser(List<Material> materials) {
        List<ChoiceEditor.Option> options = new ArrayList<>();
        options.add(new ChoiceEditor.Option(Integer.toString(ParameterKey.ALL), "all " + materials.size()));
        for (Material material : materials) {
            String place = material.values().origin().toString().replaceFirst(".*[/\\\\]", "");
            options.add(new ChoiceEditor.Option(
                    Integer.toString(options.size() - 1), options.size() + "  " + material.type() + "  " + place));
        }
        ChoiceEditor chooser = new ChoiceEditor("material", options, index -> {
            chosen = Integer.parseInt(index);
            viewer.select(viewer.side());
        });
        own.add("material", "The one that these controls change", chooser, () -> Integer.toString(chosen));
    }

    private void addParameters(
            Section section, List<Material> materials, Function<Material, List<Parameter<?>>> parameters) {
        Map<String, Material> examples = new LinkedHashMap<>();
        (chosen == ParameterKey.ALL ? materials : List.of(materials.get(chosen)))
                .forEach(material -> examples.putIfAbsent(viewer.catalog().modelNames(material), material));
        examples.forEach((model, material) -> {
            if (examples.size() > 1) {
                section.addCaption(model);
            }
            rows.add(section, ParameterKey.Owner.MATERIAL, chosen, model, parameters.apply(material), material::values);
        });
    }
}
