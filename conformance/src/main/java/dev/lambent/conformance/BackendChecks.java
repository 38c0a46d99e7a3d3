package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.backend.ImageProcessor;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Srgb;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.TextureMap;
import dev.lambent.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The checks of a backend. */
final class BackendChecks {
    private static final Settings SETTINGS = Specimens.SETTINGS.with("size", "24x16");
    private static final Color ORANGE = new Color(0.8, 0.4, 0.1);
    private static final Color BLUE = new Color(0.1, 0.2, 0.6);

    private final Subject subject;
    private final Backend backend;

    BackendChecks(Subject subject, Backend backend) {
        this.subject = subject;
        this.backend = backend;
    }

    List<Check> all() {
        Material glossy = Material.of("blinn-phong").with("diffuseMap", TextureMap.of(Specimens.gradient()));
        return List.of(
                check("follows Lambert's law, in the right place", BackendChecks::lambert),
                check("shows the nearer surface", BackendChecks::nearer),
                check("culls back faces, and leaves a transparent background", BackendChecks::culls),
                check("draws the same picture twice", BackendChecks::repeats),
                check("reports progress, and can be cancelled", BackendChecks::monitored),
                check("draws several targets in one pass", Rasterizer.class, PassChecks::targets),
                check("resolves samples after blending", Rasterizer.class, PassChecks::resolve),
                check("runs a chain of image passes", ImageProcessor.class, PassChecks::process),
                new Check(
                        "same picture as the evaluator",
                        () -> Agreement.compare(
                                subject, backend, Specimens.SETTINGS, values -> Specimens.scene(glossy))));
    }

    private Check check(String name, Consumer<Renderer> body) {
        return new Check(name, () -> {
            try (Renderer renderer = subject.rendererOn(subject.open(backend))) {
                body.accept(renderer);
            }
        });
    }

    /** Returns a check of what the backend hands to a job, which is skipped if that is not of the type. */
    private <T> Check check(String name, Class<T> type, Consumer<T> body) {
        return new Check(name, () -> {
            InterceptingDevice<T> device = new InterceptingDevice<>(subject.open(backend), type, body);
            try (Renderer renderer = subject.rendererOn(device)) {
                renderer.render(Specimens.scene(Specimens.MATTE).build(), SETTINGS);
            }
            if (!device.intercepted()) {
                throw Verdict.skipped("the backend has no " + type.getSimpleName());
            }
        });
    }

    /** The eye looks straight down, and sees x from -6 to 6 and z from -4 to 4. The light is 60 degrees off the normal. */
    private static Scene.Builder stage() {
        return Scene.builder()
                .camera(Camera.of(new Vector3(0, 4, 0), Vector3.ZERO)
                        .withUp(new Vector3(0, 0, -1))
                        .withFov(90))
                .background(Background.of(BLUE))
                .add(Light.of("directional").with("direction", Math.sqrt(3), -1, 0));
    }

    private static SceneObject square(Color color, Vector3 center) {
        return SceneObject.of(Shapes.plane(), Material.of("lambert").with("diffuse", color))
                .transformed(Matrix4.translation(center));
    }

    private static Color lit(Color color) {
        return new Color(color.red() / 2, color.green() / 2, color.blue() / 2);
    }

    private static void expect(Image picture, int x, int y, Color color) {
        int expected = 0xFF000000
                | Srgb.encodeByte((float) color.red()) << 16
                | Srgb.encodeByte((float) color.green()) << 8
                | Srgb.encodeByte((float) color.blue());
        int actual = picture.toSrgb().argb()[y * picture.width() + x];
        Verdict.require(
                Agreement.distance(actual, expected) <= 1,
                () -> String.format(Locale.ROOT, "the pixel (%d, %d) is #%08x, not #%08x", x, y, actual, expected));
    }

    private static void lambert(Renderer renderer) {
        Image picture = renderer.render(
                        stage().add(square(ORANGE, new Vector3(-3, 0, -2))).build(), SETTINGS)
                .image();
        Verdict.require(picture.width() == 24 && picture.height() == 16, () -> "the picture has the wrong size");
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                expect(picture, x, y, x >= 4 && x < 8 && y >= 2 && y < 6 ? lit(ORANGE) : BLUE);
            }
        }
    }

    private static void nearer(Renderer renderer) {
        SceneObject near = square(ORANGE, Vector3.UP);
        SceneObject far = square(Color.WHITE, Vector3.ZERO);
        for (List<SceneObject> order : List.of(List.of(near, far), List.of(far, near))) {
            expect(renderer.render(stage().objects(order).build(), SETTINGS).image(), 12, 8, lit(ORANGE));
        }
    }

    private static void culls(Renderer renderer) {
        SceneObject turned = square(ORANGE, Vector3.ZERO).transformed(Matrix4.rotation(new Vector3(180, 0, 0)));
        Image picture = renderer.render(
                        stage().add(turned).background(Background.TRANSPARENT).build(), SETTINGS)
                .image();
        Verdict.require(
                Arrays.stream(picture.toSrgb().argb()).allMatch(pixel -> pixel >>> 24 == 0),
                () -> "a pixel is not transparent");
    }

    private static void repeats(Renderer renderer) {
        Scene scene = Specimens.scene(Specimens.MATTE).build();
        int[] first = renderer.render(scene, SETTINGS).image().toSrgb().argb().clone();
        renderer.render(stage().add(square(ORANGE, Vector3.ZERO)).build(), SETTINGS);
        Verdict.require(
                Arrays.equals(
                        first, renderer.render(scene, SETTINGS).image().toSrgb().argb()),
                () -> "the second picture differs");
    }

    private static void monitored(Renderer renderer) {
        Scene scene = Specimens.scene(Specimens.MATTE).build();
        List<Double> reports = new CopyOnWriteArrayList<>();
        renderer.render(scene, SETTINGS, reports::add);
        Verdict.require(
                reports.contains(1.0) && reports.stream().allMatch(Range.FRACTION::holds),
                () -> "progress must run from 0 to 1, but was " + reports);
        try {
            renderer.render(scene, SETTINGS, new CancelsOnceBegun());
        } catch (CancellationException expected) {
            lambert(renderer);
            return;
        }
        throw Verdict.failed("it finishes a render that was cancelled");
    }

    /** The first to ask is the renderer, before the backend has the job. */
    private static final class CancelsOnceBegun implements Monitor {
        private final AtomicBoolean asked = new AtomicBoolean();

        @Override
        public void progress(double fraction) {}

        @Override
        public boolean isCancelled() {
            return asked.getAndSet(true);
        }
    }
}
