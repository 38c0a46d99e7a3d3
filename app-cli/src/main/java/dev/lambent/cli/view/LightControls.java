package dev.lambent.cli.view;

import dev.lambent.light.LightSource;
import dev.lambent.scene.Light;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses between the scene's lights and the studio's, adds lights, and switches and sets each one. */
final class LightControls {
    private static final String STUDIO = "studio";

    private final ViewerModel viewer;
    private final ParameterRows rows;
    final Section rig = new Section("All lights");
    final Section one = new Section("One light");
    private List<Light> lights = List.of();
    private int chosen;
    private boolean adding;

    LightControls(ViewerModel viewer) {
        this.viewer = viewer;
        rows = new ParameterRows(viewer);
    }

    void update(List<Light> current) {
        boolean added = adding && current.size() > lights.size();
        adding &= !added;
        chosen = Math.max(0, added ? current.size() - 1 : Math.min(chosen, current.size() - 1));
        lights = current;
        rig.update(List.of(viewer.catalog()), this::addRig);
        // The studio's values turn with the camera, so only the types make the shape.
        one.update(List.of(viewer.catalog(), lights.stream().map(Light::type).toList(), chosen), () -> {
            if (!lights.isEmpty()) {
                addLight();
            }
        });
    }

    private void addRig() {
        List<ChoiceEditor.Option> rigs =
                List.of(new ChoiceEditor.Option("", SettingRows.UNSET), new ChoiceEditor.Option(STUDIO, STUDIO));
        rig.add(
                "lights",
                "The scene's own, or the studio that turns with the camera",
                new ChoiceEditor(
                        "lights", rigs, word -> viewer.change(viewer.edits().withStudio(word.equals(STUDIO)))),
                () -> lighting().studio() ? STUDIO : "",
                () -> !lighting().equals(LightSelection.OWN),
                () -> viewer.change(viewer.edits().withStudio(false)));
        List<ChoiceEditor.Option> types = new ArrayList<>(List.of(new ChoiceEditor.Option("", "a light\u2026")));
        viewer.catalog().plugins().all(LightSource.KIND).stream()
                .map(source -> new ChoiceEditor.Option(source.name(), source.name()))
                .forEach(types::add);
        rig.add("add", "Adds a light of any installed type", new ChoiceEditor("add light", types, this::add), () -> "");
    }

    private void add(String type) {
        viewer.catalog()
                .plugins()
                .find(LightSource.KIND, type)
                .ifPresent(source -> viewer.plan().ifPresent(plan -> {
                    adding = true;
                    change(lighting()
                            .adding(LightSelection.placed(source, plan.summary().bounds())));
                }));
    }

    private void addLight() {
        List<ChoiceEditor.Option> options = IntStream.range(0, lights.size())
                .mapToObj(i -> new ChoiceEditor.Option(
                        Integer.toString(i), (i + 1) + "  " + lights.get(i).type()))
                .toList();
        ChoiceEditor chooser = new ChoiceEditor("light", options, index -> {
            chosen = Integer.parseInt(index);
            viewer.select(viewer.side());
        });
        one.add("light", "The one that these controls change", chooser, () -> Integer.toString(chosen));
        one.add(
                "on",
                "Whether it shines",
                new FlagEditor("light on", on -> change(lighting().switched(chosen, on))),
                () -> !lighting().off().contains(chosen));
        Light light = lights.get(chosen);
        rows.add(
                one,
                ParameterKey.Owner.LIGHT,
                chosen,
                light.type(),
                viewer.catalog().parameters(light),
                () -> lights.get(chosen).values());
    }

    private LightSelection lighting() {
        return viewer.edits().lighting();
    }

    private void change(LightSelection changed) {
        viewer.change(viewer.edits().with(changed));
    }
}
