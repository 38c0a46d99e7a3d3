package dev.lambent.staging;

import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.PartName;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies the settings {@code hide} and {@code only}, before anything is framed or added. */
final class PartChoice extends SettingsStep {
    /** Holds the place of a hidden object, so that the others keep their ids. */
    private static final SceneObject HIDDEN = SceneObject.of(
            Mesh.builder(new float[0]).attribute(Attribute.UV, new float[0]).build(), Material.DEFAULT);

    /** A message lists no more names than this. */
    private static final int MOST_LISTED = 24;

    /**
     * The objects once parts are hidden. They are compared by identity, so the same ones must come back for each frame.
     *
     * @param idle the patterns that match no part
     */
    private record Chosen(List<SceneObject> objects, List<String> idle) {}

    private record Choosing(List<SceneObject> objects, List<String> hide, List<String> only)
            implements Derivation<Chosen> {
        @Override
        public Chosen compute() {
            Set<PartName> names = objects.stream().map(SceneObject::name).collect(Collectors.toSet());
            List<String> idle = new ArrayList<>();
            Set<PartName> hidden = matching(hide, names, idle);
            Set<PartName> shown = only.isEmpty() ? names : matching(only, names, idle);
            // In a completed scene, what has no name and still shows was added by a later step.
            if (objects.stream().anyMatch(PartChoice::isHidden)) {
                shown.add(PartName.NONE);
            }
            return new Chosen(
                    objects.stream()
                            .map(object -> isHidden(object)
                                            || (shown.contains(object.name()) && !hidden.contains(object.name()))
                                    ? object
                                    : HIDDEN.named(object.name()))
                            .toList(),
                    idle);
        }

        private static Set<PartName> matching(List<String> patterns, Set<PartName> names, List<String> idle) {
            Set<PartName> found = new HashSet<>();
            for (String pattern : patterns) {
                List<PartName> matched =
                        names.stream().filter(name -> name.matches(pattern)).toList();
                found.addAll(matched);
                if (matched.isEmpty()) {
                    idle.add(pattern);
                }
            }
            return found;
        }
    }

    PartChoice() {
        super("parts", Phase.GEOMETRY);
    }

    private static boolean isHidden(SceneObject object) {
        return object.mesh().equals(HIDDEN.mesh());
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        Settings settings = context.settings();
        List<String> hide = settings.get(RenderSettings.HIDE);
        List<String> only = settings.get(RenderSettings.ONLY);
        if (hide.isEmpty() && only.isEmpty()) {
            return scene;
        }
        Chosen chosen = context.derive(new Choosing(scene.objects(), hide, only));
        for (String pattern : chosen.idle) {
            Origin origin =
                    settings.origin((hide.contains(pattern) ? RenderSettings.HIDE : RenderSettings.ONLY).name());
            String problem = scene.origin().describe("no part is named \"" + pattern + "\"");
            if (!pattern.contains("*")) {
                throw origin.error(problem + "; " + advice(pattern, scene));
            }
            context.diagnostics().warn(origin.describe(problem));
        }
        if (chosen.objects.stream().allMatch(PartChoice::isHidden)) {
            throw scene.origin().error("nothing to draw: the settings hide and only leave no part");
        }
        // A scene that is saved from here on lacks the hidden parts, so it must not name them.
        return scene.toBuilder()
                .objects(chosen.objects)
                .settings(scene.settings().without(RenderSettings.HIDE.name()).without(RenderSettings.ONLY.name()))
                .build();
    }

    private static String advice(String pattern, Scene scene) {
        List<String> known = scene.objects().stream()
                .flatMap(object -> object.name().steps().stream())
                .distinct()
                .map(name -> name.replaceAll("\\p{Cc}", "?"))
                .toList();
        if (known.isEmpty()) {
            return "the file names no parts";
        }
        return known.size() <= MOST_LISTED
                ? Names.suggest(pattern, known)
                : Names.nearest(pattern, known)
                                .map(name -> "did you mean \"" + name + "\"? ")
                                .orElse("") + "lambent info lists all " + known.size();
    }
}
