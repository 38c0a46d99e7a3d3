package dev.lambent.formats.natives;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.mesh.Choices;
import dev.lambent.formats.mesh.Poses;
import dev.lambent.formats.text.Encodings;
import dev.lambent.io.ReadContext;
import dev.lambent.io.ReaderSettings;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Values;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The cameras and lamps of an imported scene, where a pose puts them. */
record AssimpRig(ImportedScene scene, Dialect dialect, AssimpPose pose, Path file) {
    private record Held(int node, Dialect.Optics optics) {}

    /** Returns the camera that the settings choose, if any. */
    Optional<Camera> camera(Bounds bounds, ReadContext context) {
        List<Held> cameras = scene.cameras().stream()
                .flatMap(lens -> pose
                        .node(lens.node())
                        .flatMap(node -> dialect.optics(node, lens).map(optics -> new Held(node, optics)))
                        .stream())
                .toList();
        List<String> names =
                cameras.stream().map(held -> dialect.name(held.node)).toList();
        context.offers(ReaderSettings.CAMERA, names);
        return Choices.choose(ReaderSettings.CAMERA, names, file, context.settings())
                .map(index -> camera(cameras.get(index), bounds));
    }

    private Camera camera(Held held, Bounds bounds) {
        Matrix4 world = pose.world(held.node);
        Vector3 up = dialect.aim(held.node).isPresent() ? Vector3.UP : world.column(1);
        try {
            Camera placed = Poses.camera(world.column(3), sight(held.node, dialect.cameraAxis()), up, bounds);
            return held.optics.orthographic()
                    ? placed.withOrthographicHeight(held.optics.extent() * pose.unit())
                    : placed.withFov(held.optics.extent());
        } catch (IllegalArgumentException unusable) {
            throw Origin.of(file)
                    .error(
                            "camera " + Encodings.quote(dialect.name(held.node)) + ": " + unusable.getMessage(),
                            unusable);
        }
    }

    private Vector3 sight(int node, Vector3 axis) {
        Matrix4 world = pose.world(node);
        return dialect.aim(node)
                .map(target -> pose.world(target).column(3).sub(world.column(3)))
                .orElseGet(() -> world.direction(axis))
                .normalize();
    }

    /** Returns the lamps that shine. */
    List<Light> lights(BitSet hidden) {
        return scene.lights().stream()
                .flatMap(lamp -> pose
                        .node(lamp.node())
                        .filter(node -> !hidden.get(node))
                        .flatMap(node -> dialect.beam(node, lamp).flatMap(beam -> light(node, beam)))
                        .stream())
                .toList();
    }

    private Optional<Light> light(int node, Dialect.Beam beam) {
        Vector3 color = beam.color();
        double peak = Math.max(color.x(), Math.max(color.y(), color.z()));
        Vector3 direction = sight(node, dialect.lampAxis());
        if (!(peak > 0
                && peak < Float.MAX_VALUE
                && direction.length() > 0
                && beam.attenuation().isFinite())) {
            return Optional.empty();
        }
        Light light = Light.of(beam.type())
                .withValues(Values.at(Origin.of(file + ": light " + Encodings.quote(dialect.name(node)))))
                .with("metered", true)
                .with(
                        "color",
                        Math.max(0, color.x() / peak),
                        Math.max(0, color.y() / peak),
                        Math.max(0, color.z() / peak))
                .with("intensity", peak);
        if (!beam.type().equals("point")) {
            light = light.with("direction", direction);
        }
        if (!beam.type().equals("directional")) {
            double constant = Math.max(0, beam.attenuation().x());
            double linear = Math.max(0, beam.attenuation().y()) / pose.unit();
            double square = Math.max(0, beam.attenuation().z()) / (pose.unit() * pose.unit());
            light = light.with("position", pose.world(node).column(3))
                    .with("attenuation", linear + square > 0 || constant > 0 ? constant : 1, linear, square);
        }
        double outer = beam.outer() > 0 ? Math.min(90, beam.outer()) : 90;
        return Optional.of(
                beam.type().equals("spot")
                        ? light.with("angle", outer)
                                .with("innerAngle", beam.inner() > 0 ? Math.min(outer, beam.inner()) : 0)
                        : light);
    }
}
