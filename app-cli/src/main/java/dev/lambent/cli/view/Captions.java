package dev.lambent.cli.view;

import dev.lambent.scene.Material;
import dev.lambent.scene.PartName;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Names things for the user: the sides of a split view, materials and objects. */
final class Captions {
    private static final int MOST = 2;

    private Captions() {}

    /** Returns a material's name, or else its model and its place among all, counted from 0. */
    static String of(Material material, int index) {
        return material.name().isBlank() ? material.type() + " " + (index + 1) : material.name();
    }

    static String selection(List<SceneObject> objects, int index) {
        SceneObject object = objects.get(index);
        Material material = object.material();
        return "Selected " + (object.name().equals(PartName.NONE) ? "object " + (index + 1) : object.name()) + ", of "
                + (material.name().isBlank() ? material.type() : material.name());
    }

    /** Says how a side differs from the other. */
    static String of(ViewerModel viewer, int side) {
        ViewportEdits own = viewer.request().viewportEdits().get(side);
        ViewportEdits other = viewer.request().viewportEdits().get(1 - side);
        Settings settings = viewer.settings(side);
        Settings others = viewer.settings(1 - side);
        List<String> differences = new ArrayList<>();
        for (Setting<?> setting : viewer.catalog().plugins().settings()) {
            String text = settings.text(setting.name()).orElse(setting.defaultText());
            if (!text.equals(others.text(setting.name()).orElse(setting.defaultText()))) {
                differences.add(setting.name() + " " + (text.isEmpty() ? SettingRows.UNSET : text));
            }
        }
        own.values().entrySet().stream()
                .filter(edit -> !edit.getValue().equals(other.values().get(edit.getKey())))
                .map(edit -> edit.getKey().parameter() + " " + ValueText.format(edit.getValue()))
                .sorted()
                .forEach(differences::add);
        if (!own.lighting().equals(other.lighting()) && !own.lighting().equals(LightSelection.OWN)) {
            differences.add(own.lighting().studio() ? "studio lights" : "other lights");
        }
        String shown = differences.stream().limit(MOST).collect(Collectors.joining(", "));
        return (side == 0 ? "A" : "B")
                + (shown.isEmpty() ? "" : ":  " + shown)
                + (differences.size() > MOST ? "\u2026" : "");
    }
}
