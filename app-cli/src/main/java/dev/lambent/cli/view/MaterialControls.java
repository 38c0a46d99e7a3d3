package dev.lambent.cli.view;

import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;

/** The parameters of one material, or of all that share a model. */
final class MaterialControls {
    private final ViewerModel viewer;
    private final ParameterRows rows;
    final Section own = new Section("Reflection model");
    final Section common = new Section("Surface");
    private final SingleEntryCache<List<Material>> known = new SingleEntryCache<>();
    private OptionalInt followed = OptionalInt.empty();
    private int chosen = ParameterKey.ALL;

    MaterialControls(ViewerModel viewer) {
        this.viewer = viewer;
        rows = new ParameterRows(viewer);
    }

    void update(List<Material> materials) {
        List<Material> originals = viewer.loaded().map(this::materialsOf).orElse(List.of());
        followSelection(originals);
        chosen = chosen < materials.size() && materials.size() > 1 ? chosen : ParameterKey.ALL;
        List<?> shape = List.of(
                viewer.catalog(),
                materials,
                originals.stream().map(Material::name).toList(),
                chosen);
        own.update(shape, () -> {
            if (materials.size() > 1) {
                addChooser(originals.size() == materials.size() ? originals : materials);
            }
            addParameters(own, materials, viewer.catalog()::own);
        });
        common.update(shape, () -> addParameters(common, materials, viewer.catalog()::common));
    }

    private List<Material> materialsOf(LoadedScene loaded) {
        return known.get(List.of(loaded.scene()), loaded::materials);
    }

    /** Selecting an object chooses its material, and selecting none all of them. */
    private void followSelection(List<Material> originals) {
        if (!viewer.selected().equals(followed)) {
            followed = viewer.selected();
            chosen = followed.stream()
                    .map(index -> originals.indexOf(viewer.loaded()
                            .orElseThrow()
                            .scene()
                            .objects()
                            .get(index)
                            .material()))
                    .findFirst()
                    .orElse(ParameterKey.ALL);
        }
    }

    private void addChooser(List<Material> materials) {
        List<ChoiceEditor.Option> options = new ArrayList<>();
        options.add(new ChoiceEditor.Option(Integer.toString(ParameterKey.ALL), "all " + materials.size()));
        for (Material material : materials) {
            int index = options.size() - 1;
            options.add(new ChoiceEditor.Option(Integer.toString(index), Captions.of(material, index)));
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
