package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Plugin;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The checks of an integrator. They reach it through the backend that has a setting named after its kind, so that this
 * module does not depend on the ray tracer. None demands physically right light, which ambient occlusion does not give.
 */
final class IntegratorChecks {
    private static final String KIND = "integrator";

    /** A setting whose default is a greater whole number is a budget, such as of photons, and is cut to this for speed. */
    private static final int BUDGET = 2048;

    private static final Color BACKGROUND = new Color(0.1, 0.2, 0.6);
    private static final Color UNLIT = new Color(0.8, 0.4, 0.1);

    private final Subject subject;

    IntegratorChecks(Subject subject) {
        this.subject = subject;
    }

    static boolean suit(Plugin plugin) {
        return plugin.kind().name().equals(KIND);
    }

    List<Check> all() {
        return List.of(
                new Check("finds light, and none that is negative", this::findsLight),
                new Check("leaves the background and unlit colours alone", this::keepsPlainColors),
                new Check("draws a scene without lights", this::drawsUnlitScene),
                new Check("same picture on any number of threads", this::ignoresThreads),
                new Check("same picture after another view", this::ignoresHistory));
    }

    private Settings settings() {
        Backend tracer = subject.others().all(Backend.KIND).stream()
                .filter(backend -> backend.settings().stream()
                        .anyMatch(setting -> setting.name().equals(KIND)))
                .findFirst()
                .orElseThrow(() -> Verdict.failed("no backend runs integrators; add lambent-backend-raytrace"));
        // The picture is more than one tile, so that threads share it.
        Settings settings = Specimens.SETTINGS
                .with("size", "48x32")
                .with("backend", tracer.name())
                .with(KIND, subject.name())
                .with("paths", "4")
                .with("denoise", "off")
                .with("float-pixels", "true");
        for (Setting<?> setting : subject.plugin().settings()) {
            if (Settings.NONE.get(setting) instanceof Integer budget && budget > BUDGET) {
                settings = lowered(settings, setting);
            }
        }
        return settings;
    }

    private static Settings lowered(Settings settings, Setting<?> setting) {
        try {
            Settings cheaper = settings.with(setting.name(), Integer.toString(BUDGET));
            cheaper.get(setting);
            return cheaper;
        } catch (LambentException outOfRange) {
            return settings;
        }
    }

    /** A glossy, glowing box over a matte dome, so that paths bounce and shadows fall. */
    private static Scene scene() {
        Material glossy =
                Material.of("pbr").with("metallic", 0).with("roughness", 0.2).with("emission", 0.1);
        return Specimens.scene(Specimens.MATTE)
                .add(SceneObject.of(Shapes.box(), glossy).transformed(Matrix4.translation(new Vector3(1.2, -0.2, -1))))
                .build();
    }

    private Image render(Scene scene, Settings settings) {
        try (Renderer renderer = subject.renderer(subject.plugin())) {
            return renderer.render(scene, settings).image();
        }
    }

    private void findsLight() {
        float[] rgba = render(scene(), settings()).floats();
        float[] dome = render(
                        Specimens.scene(Specimens.MATTE)
                                .background(Background.TRANSPARENT)
                                .build(),
                        settings())
                .floats();
        Verdict.require(
                IntStream.range(0, rgba.length).allMatch(i -> rgba[i] >= 0 && dome[i] >= 0),
                () -> "a pixel is negative or not a number");
        Verdict.require(
                IntStream.range(0, dome.length).anyMatch(i -> i % 4 < 3 && dome[i] > 0),
                () -> "a lit surface is black everywhere; light that is negative or not a number does not show");
    }

    private void keepsPlainColors() {
        Scene unlit = Specimens.scene(Material.of("unlit").with("color", UNLIT))
                .background(Background.of(BACKGROUND))
                .build();
        Image picture = render(unlit, settings());
        expect(picture, picture.width() / 2, picture.height() / 2, UNLIT);
        expect(picture, 0, 0, BACKGROUND);
    }

    private void drawsUnlitScene() {
        Scene dark = Specimens.scene(Specimens.MATTE)
                .lights(List.of())
                .background(Background.of(BACKGROUND))
                .build();
        expect(render(dark, settings()), 0, 0, BACKGROUND);
    }

    private static void expect(Image picture, int x, int y, Color color) {
        Color found = new Color(picture.get(x, y, 0), picture.get(x, y, 1), picture.get(x, y, 2));
        double error = Math.abs(found.red() - color.red())
                + Math.abs(found.green() - color.green())
                + Math.abs(found.blue() - color.blue());
        Verdict.require(error < 1e-4, () -> "the pixel (" + x + ", " + y + ") is " + found + ", not " + color);
    }

    private void ignoresThreads() {
        Verdict.require(
                Arrays.equals(
                        render(scene(), settings().with("threads", "1")).floats(),
                        render(scene(), settings().with("threads", "3")).floats()),
                () ->
                        "one thread and three give different pictures; take random numbers from LightPath.random, and keep no state");
    }

    private void ignoresHistory() {
        Scene scene = scene();
        Settings settings = settings().with("threads", "1");
        try (Renderer renderer = subject.renderer(subject.plugin())) {
            float[] first = renderer.render(scene, settings).image().floats();
            renderer.render(
                    scene.toBuilder()
                            .camera(Camera.of(new Vector3(-3, 2, 1), Vector3.ZERO))
                            .build(),
                    settings);
            Verdict.require(
                    Arrays.equals(
                            first, renderer.render(scene, settings).image().floats()),
                    () -> "the second picture differs; an estimator serves many views, so it must keep no state");
        }
    }
}
