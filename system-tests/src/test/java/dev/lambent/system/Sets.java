package dev.lambent.system;

import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;

/** Scenes built in code, rendered on a named backend at a size whose middle pixel lies on the camera's axis. */
final class Sets {
    static final int SIDE = 65;
    static final int MIDDLE = SIDE / 2;
    static final Material WHITE = Material.of("lambert").with("diffuse", 1);

    /** Half a step of 8-bit sRGB near white, and a little for the backends' arithmetic. */
    static final Offset<Double> ONE_LEVEL = within(0.006);

    private Sets() {}

    /** A material that shows one colour whatever the lights. */
    static Material glow(double red, double green, double blue) {
        return Material.of("lambert").with("diffuse", 0).with("emission", red, green, blue);
    }

    static SceneObject placed(Mesh mesh, Material material, double scale, double x, double y, double z) {
        return SceneObject.of(mesh, material)
                .transformed(Matrix4.scaling(new Vector3(scale, scale, scale))
                        .then(Matrix4.translation(new Vector3(x, y, z))));
    }

    /** A square that faces +Z. */
    static SceneObject card(Material material, double halfWidth, double x, double y, double z) {
        return SceneObject.of(Shapes.plane(), material)
                .transformed(Matrix4.rotation(new Vector3(90, 0, 0))
                        .then(Matrix4.scaling(new Vector3(halfWidth, halfWidth, halfWidth)))
                        .then(Matrix4.translation(new Vector3(x, y, z))));
    }

    /** Looks down -Z from z = 10 with parallel sight; a pixel is 0.1 units wide. */
    static Camera head() {
        return Camera.of(new Vector3(0, 0, 10), Vector3.ZERO).withOrthographicHeight(0.1 * SIDE);
    }

    static Scene.Builder dark(Camera camera, SceneObject... objects) {
        return Scene.builder()
                .camera(camera)
                .background(Background.of(Color.BLACK))
                .lights(List.of())
                .objects(List.of(objects));
    }

    /** Settings are written {@code name=value}. */
    static Image render(String backend, Scene.Builder scene, String... settings) {
        Settings all = Settings.of("backend", backend)
                .with("size", SIDE + "x" + SIDE)
                .with("samples", "1")
                .with("tonemap", "none");
        for (String setting : settings) {
            all = all.with(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        try {
            return Studio.RENDERER.render(scene.build(), all).image();
        } catch (LambentException failure) {
            Studio.skipIfOpenGlIsAbsent(failure);
            throw failure;
        }
    }

    /** Returns a channel some pixels to the right of the middle and above it. */
    static double at(Image image, int right, int up, int channel) {
        return image.get(MIDDLE + right, MIDDLE - up, channel);
    }

    static double sum(Image image, int channel) {
        return IntStream.range(0, image.width() * image.height())
                .mapToDouble(i -> image.get(i % image.width(), i / image.width(), channel))
                .sum();
    }

    /** Returns the mean x of a channel, in pixels from the left edge. */
    static double centerX(Image image, int channel) {
        return IntStream.range(0, image.width() * image.height())
                        .mapToDouble(i ->
                                (i % image.width() + 0.5) * image.get(i % image.width(), i / image.width(), channel))
                        .sum()
                / sum(image, channel);
    }
}
