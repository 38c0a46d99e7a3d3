package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The checks of a scene step. It is tried as it is, and with each of its settings turned on in turn. */
record StepChecks(Subject subject) {
    private static final Settings SMALL = Specimens.SETTINGS.with("size", "12x9");

    /** What is tried for a setting that lists no words. One that it does not parse is passed over. */
    private static final List<String> NUMBERS = List.of("1", "3");

    private interface Trial {
        void run(Renderer renderer, Scene scene, Settings settings);
    }

    List<Check> all() {
        return List.of(
                new Check("same picture each time", () -> attempt(this::isDeterministic)),
                new Check("leaves a completed scene as it is", () -> attempt(StepChecks::isIdempotent)),
                new Check("keeps its meshes from frame to frame", () -> attempt(StepChecks::keepsMeshes)));
    }

    private List<Settings> cases() {
        Settings held = Cases.asSettings("", subject.held());
        List<Settings> cases = new ArrayList<>(List.of(held));
        for (Setting<?> setting : subject.plugin().settings()) {
            if (!held.has(setting) && !setting.isPath()) {
                (setting.words().isEmpty() ? NUMBERS : setting.words())
                        .forEach(text -> cases.add(held.with(setting.name(), text)));
            }
        }
        return cases;
    }

    private void attempt(Trial trial) {
        Scene full = Specimens.withBall().build();
        List<Settings> cases = cases();
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            for (Settings given : cases) {
                try {
                    trial.run(renderer, full, SMALL.overriddenBy(given));
                    trial.run(renderer, Scene.builder().objects(full.objects()).build(), SMALL.overriddenBy(given));
                } catch (RuntimeException thrown) {
                    boolean refusal = thrown instanceof LambentException && thrown.getCause() == null;
                    if (!refusal || given.equals(cases.get(0))) {
                        throw given.names().isEmpty() ? thrown : Verdict.failed("with " + describe(given), thrown);
                    }
                }
            }
        }
    }

    private static String describe(Settings settings) {
        return settings.names().stream()
                .map(name -> name + "=" + settings.text(name).orElseThrow())
                .collect(Collectors.joining(" "));
    }

    /** A second renderer has derived nothing yet. */
    private void isDeterministic(Renderer renderer, Scene scene, Settings settings) {
        try (Renderer other = subject.rendererOn(new ReferenceDevice())) {
            Verdict.require(
                    Arrays.equals(pixels(renderer, scene, settings), pixels(other, scene, settings)),
                    () -> "two frames of one scene differ; seed what is random, and keep no state");
        }
    }

    private static void isIdempotent(Renderer renderer, Scene scene, Settings settings) {
        Scene once = renderer.complete(scene, settings);
        Scene twice = renderer.complete(once, settings);
        Verdict.require(
                once.objects().size() == twice.objects().size()
                        && once.lights().equals(twice.lights())
                        && Arrays.equals(pixels(renderer, scene, settings), pixels(renderer, once, settings)),
                () -> "it changes a scene again that it has changed before, so isRepeatable must be false");
    }

    private static void keepsMeshes(Renderer renderer, Scene scene, Settings settings) {
        Verdict.require(
                meshes(renderer.complete(scene, settings)).equals(meshes(renderer.complete(scene, settings))),
                () -> "it makes new meshes for each frame; make them through StepContext.derive");
    }

    private static List<Mesh> meshes(Scene scene) {
        return scene.objects().stream().map(SceneObject::mesh).toList();
    }

    private static int[] pixels(Renderer renderer, Scene scene, Settings settings) {
        return renderer.render(scene, settings).image().toSrgb().argb();
    }
}
