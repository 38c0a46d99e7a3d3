package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.camera.CameraModel;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.plugin.Plugins;
import dev.lambent.probe.CameraProbe;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Projection;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The checks of a camera. */
record CameraChecks(Subject subject) {
    /** The sides are odd, so that one pixel lies on the axis, where a formula is likeliest to divide by zero. */
    private static final List<Size> SIZES = List.of(new Size(21, 15), new Size(9, 17));

    /** In a room from -1 to 1, and on none of its planes of symmetry. Its axes are the room's. */
    private static final Camera IN_ROOM = Camera.of(new Vector3(0.31, -0.17, 0.23), new Vector3(0.31, -0.17, -1));

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("rays are finite, and differ", this::raysAreSound),
                new Check("its plain form has the same rays", this::plainFormAgrees)));
        for (Backend backend : subject.others().all(Backend.KIND)) {
            checks.add(new Check("same picture on " + backend.name(), () -> agrees(backend)));
        }
        return checks;
    }

    private Projection projection(Values values) {
        return Projection.of(subject.name()).withValues(values);
    }

    private static Optional<Ray3> ray(CameraProbe probe, Size size, int pixel) {
        int row = pixel / size.width();
        return probe.ray((2 * (pixel % size.width()) + 1.0) / size.width() - 1, 1 - (2 * row + 1.0) / size.height());
    }

    private void raysAreSound() {
        Plugins plugins = subject.plugins();
        Cases cases = Cases.of(subject);
        cases.attemptAll(values -> {
            for (Size size : SIZES) {
                CameraProbe probe = CameraProbe.of(projection(values), size, plugins);
                Set<Ray3> rays = new HashSet<>();
                for (int pixel = 0; pixel < size.width() * size.height(); pixel++) {
                    ray(probe, size, pixel).ifPresent(rays::add);
                }
                for (Ray3 ray : rays) {
                    Verdict.require(
                            ray.origin().isFinite() && ray.direction().length() > 0.5,
                            () -> "a ray goes from " + Words.of(ray.origin()) + " toward " + Words.of(ray.direction()));
                }
                Verdict.require(
                        rays.size() > 1 || !values.equals(cases.base()), () -> "the picture has no two different rays");
            }
        });
    }

    private void plainFormAgrees() {
        Plugins plugins = subject.plugins();
        CameraModel model = plugins.get(CameraModel.KIND, subject.name(), Origin.NONE);
        Cases cases = Cases.of(subject);
        cases.attempt(
                cases.few(),
                values -> model.asPlain(new PlainArguments(values), IN_ROOM).ifPresent(plain -> {
                    for (Size size : SIZES) {
                        Verdict.require(
                                CameraProbe.of(projection(values), size, plugins)
                                        .agreesWith(plain),
                                () -> "asPlain gives a camera with other rays");
                    }
                }));
    }

    private void agrees(Backend backend) {
        Plugins plugins = subject.plugins();
        Size square = Specimens.SETTINGS.get(RenderSettings.SIZE);
        if (CameraProbe.of(projection(Cases.of(subject).base()), square, plugins)
                .isMatrix()) {
            // The reference is a rasteriser, and refuses any other values that bend the picture.
            Agreement.compare(subject, backend, Specimens.SETTINGS, values -> {
                Scene.Builder scene = Specimens.scene(Specimens.MATTE);
                return scene.camera(scene.build().camera().orElseThrow().withProjection(projection(values)));
            });
        } else if (backend.isTracer()) {
            followsRays(backend, plugins);
        } else {
            throw Verdict.skipped("its rays are not those of a matrix, so it needs a tracer");
        }
    }

    private void followsRays(Backend backend, Plugins plugins) {
        Size size = SIZES.get(0);
        Projection projection = projection(Cases.of(subject).base());
        CameraProbe probe = CameraProbe.of(projection, size, plugins);
        Scene room = Scene.builder()
                .camera(IN_ROOM.withProjection(projection))
                .add(SceneObject.of(Shapes.box(), Specimens.MATTE.with("doubleSided", true)))
                .lights(List.of())
                .build();
        try (Renderer renderer = subject.rendererOn(subject.open(backend))) {
            Image depth = renderer.render(
                            room,
                            Settings.of("size", size.width() + "x" + size.height())
                                    .with("pass", "depth"))
                    .image();
            for (int pixel = 0; pixel < size.width() * size.height(); pixel++) {
                double expected = ray(probe, size, pixel)
                        .map(CameraChecks::distanceToWall)
                        .orElse(0.0);
                double actual = depth.get(pixel % size.width(), pixel / size.width(), 0);
                Verdict.require(
                        Math.abs(actual - expected) < 1e-3,
                        () -> "a ray meets a wall at " + Words.of(expected) + ", but the depth is " + Words.of(actual));
            }
        }
    }

    /** Returns the distance to the first wall by the slab test, or 0 if the ray misses the room. */
    private static double distanceToWall(Ray3 ray) {
        Vector3 start = IN_ROOM.position().add(ray.origin());
        double enters = Double.NEGATIVE_INFINITY;
        double leaves = Double.POSITIVE_INFINITY;
        for (Vector3 axis : List.of(new Vector3(1, 0, 0), Vector3.UP, new Vector3(0, 0, 1))) {
            double low = (-1 - start.dot(axis)) / ray.direction().dot(axis);
            double high = (1 - start.dot(axis)) / ray.direction().dot(axis);
            enters = Math.max(enters, Math.min(low, high));
            leaves = Math.min(leaves, Math.max(low, high));
        }
        return enters > leaves ? 0 : enters > 0 ? enters : Math.max(0, leaves);
    }
}
