package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.image.Image;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.TextureMap;
import dev.lambent.scene.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The checks of a texture mapping and of a surface effect. */
final class SurfaceChecks {
    private final Subject subject;

    SurfaceChecks(Subject subject) {
        this.subject = subject;
    }

    List<Check> ofMapping() {
        List<Check> checks = new ArrayList<>(List.of(new Check("keeps a plain colour", this::keepsPlainColor)));
        checks.addAll(Agreement.checks(subject, values -> mapped(Specimens.gradient(), values)));
        return checks;
    }

    List<Check> ofEffect() {
        List<Check> checks = new ArrayList<>(List.of(new Check("changes the picture", this::changesThePicture)));
        checks.addAll(Agreement.checks(subject, this::affected));
        return checks;
    }

    private Scene.Builder mapped(Image image, Values values) {
        return textured(
                TextureMap.of("image").withValues(values).with("file", image).with("mapping", subject.name()));
    }

    private static Scene.Builder textured(TextureMap map) {
        return Specimens.scene(Specimens.MATTE.with("diffuseMap", map));
    }

    /** An effect applies only where its first parameter is set. */
    private Scene.Builder affected(Values values) {
        Material material = Material.of("lambert")
                .withValues(values)
                .with("diffuse", 0.8, 0.6, 0.4)
                .with("tessellation", 16);
        for (Parameter<?> first :
                subject.plugin().parameters().stream().limit(1).toList()) {
            if (values.get(first.name()).isEmpty()) {
                material = material.with(first.name(), Cases.of(subject).typical(first));
            }
        }
        return Specimens.scene(material);
    }

    /** The weights of a mapping's reads must add up to 1. */
    private void keepsPlainColor() {
        Image plain = Specimens.image((x, y) -> 0xFFB07030);
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            int[] expected = pixels(renderer, textured(TextureMap.of(plain)));
            Cases cases = Cases.of(subject);
            cases.attempt(
                    cases.few(),
                    values -> Verdict.require(
                            alike(expected, pixels(renderer, mapped(plain, values))),
                            () -> "an image of one colour does not show that colour everywhere"));
        }
    }

    private void changesThePicture() {
        try (Renderer renderer = subject.rendererOn(new ReferenceDevice())) {
            int[] without = pixels(renderer, Specimens.scene(Specimens.MATTE));
            Verdict.require(
                    Cases.of(subject).few().stream()
                            .anyMatch(values -> !Arrays.equals(without, pixels(renderer, affected(values)))),
                    () ->
                            "a material looks the same with it and without it; its first parameter must be the one that turns it on");
        }
    }

    private static int[] pixels(Renderer renderer, Scene.Builder scene) {
        return renderer.render(scene.build(), Specimens.SETTINGS)
                .image()
                .toSrgb()
                .argb();
    }

    private static boolean alike(int[] one, int[] other) {
        return IntStream.range(0, one.length).allMatch(i -> Agreement.distance(one[i], other[i]) <= 1);
    }
}
