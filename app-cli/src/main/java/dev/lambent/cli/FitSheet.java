package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.cli.sheet.Grid;
import dev.lambent.conformance.Difference;
import dev.lambent.fitting.BrdfSample;
import dev.lambent.fitting.Fit;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Draws a row for each fit: the target, the fit, and a heat map of their difference. */
final class FitSheet {
    private static final int SIDE = 256;
    private static final int DOT = 3;

    private final Renderer renderer;

    FitSheet(Renderer renderer) {
        this.renderer = renderer;
    }

    Image draw(FitTarget target, List<Fit> ranking) {
        Grid grid = new Grid(
                new Size(SIDE, SIDE),
                3,
                ranking.stream()
                        .flatMap(fit -> Stream.of(
                                "target", fit.material().type(), String.format(Locale.ROOT, "error %.4f", fit.error())))
                        .toList());
        Image wanted = target.material().map(this::sphere).orElseGet(() -> dots(target.rows(), FitSheet::reflected));
        for (Fit fit : ranking) {
            Image fitted = target.material().isPresent()
                    ? sphere(fit.material())
                    : dots(target.rows(), reflectedBy(fit.material()));
            Stream.of(wanted, fitted, Difference.between(wanted, fitted).heatMap())
                    .forEach(image -> grid.add(image, "color"));
        }
        return grid.toImage();
    }

    /** Directional lights show the BRDF itself, and no approximation of it. One lights the face, and one the rim. */
    private Image sphere(Material material) {
        Scene scene = Scene.builder()
                .camera(Camera.of(new Vector3(0, 0, 12), Vector3.ZERO).withFov(10.5))
                .add(SceneObject.of(Shapes.sphere(), material))
                .add(Light.of("directional").with("direction", 1, -1, -1.5))
                .add(Light.of("directional").with("direction", -1, 0.3, 0.6).with("intensity", 0.5))
                .build();
        return renderer.render(scene, Settings.of("size", SIDE + "x" + SIDE)).image();
    }

    private static Color reflected(BrdfSample sample) {
        double cosine = sample.toLight().z();
        return new Color(
                sample.brdf().red() * cosine,
                sample.brdf().green() * cosine,
                sample.brdf().blue() * cosine);
    }

    private Function<BrdfSample, Color> reflectedBy(Material material) {
        ModelProbe probe = ModelProbe.of(material, renderer.plugins());
        return sample -> probe.reflect(new Vector3(0, 0, 1), sample.toLight(), sample.toEye());
    }

    /** A table has no surface to draw, so each row is a dot: its halfway angle runs right, and its difference angle up. */
    private static Image dots(List<BrdfSample> rows, Function<BrdfSample, Color> value) {
        Map<Integer, BrdfSample> shown = new TreeMap<>();
        for (BrdfSample row : rows) {
            Vector3 halfway = row.toLight().add(row.toEye()).normalize();
            shown.putIfAbsent((SIDE - DOT - place(halfway.dot(row.toEye()))) * SIDE + place(halfway.z()), row);
        }
        float[] rgba = new float[4 * SIDE * SIDE];
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            rgba[4 * pixel + 3] = 1;
        }
        shown.forEach((corner, row) -> {
            Color color = value.apply(row);
            float[] channels = {compressed(color.red()), compressed(color.green()), compressed(color.blue())};
            for (int i = 0; i < DOT * DOT; i++) {
                System.arraycopy(channels, 0, rgba, 4 * (corner + i / DOT * SIDE + i % DOT), 3);
            }
        });
        return Image.ofLinear(SIDE, SIDE, rgba).toSrgb();
    }

    private static int place(double cosine) {
        return (int) (StrictMath.acos(Math.min(1, cosine)) / (Math.PI / 2) * (SIDE - DOT));
    }

    /** Reinhard's curve keeps highlights apart. */
    private static float compressed(double reflected) {
        return (float) (Math.PI * reflected / (1 + Math.PI * reflected));
    }
}
