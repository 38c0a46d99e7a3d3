package dev.lambent.pipeline;

import dev.lambent.light.LightSource;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns scenes so that the axis which the setting {@code up} names becomes +Y. Thread-safe. */
final class Upright {
    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);

    /** An area light's two edges are declared as plain numbers, but are directions. */
    private static final String EDGES = "edges";

    private final Plugins plugins;
    private volatile @Nullable Turned last;

    /** Objects are compared by identity, so a prepared scene is found again only if the same ones come back. */
    private record Turned(List<SceneObject> source, Matrix4 turn, List<SceneObject> objects) {}

    Upright(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Returns the scene with its objects and lights turned. Its camera is left for {@link Framing} to replace. */
    Scene turn(Scene scene, Settings settings) {
        String from = scene.viewpoint().get(RenderSettings.UP);
        String to = settings.get(RenderSettings.UP);
        if (from.equals(to) || !settings.has(RenderSettings.UP)) {
            return scene;
        }
        Matrix4 turn = transposed(raising(from)).then(raising(to));
        Turned turned = last;
        if (turned == null || !turned.turn.equals(turn) || !turned.source.equals(scene.objects())) {
            turned = new Turned(
                    scene.objects(),
                    turn,
                    scene.objects().stream()
                            .map(object -> object.transformed(turn))
                            .toList());
            last = turned;
        }
        Scene.Builder result = scene.toBuilder().objects(turned.objects);
        scene.lights()
                .ifPresent(lights -> result.lights(
                        lights.stream().map(light -> turn(light, turn)).toList()));
        return result.build();
    }

    private Light turn(Light light, Matrix4 turn) {
        Values values = light.values();
        for (Parameter<?> parameter :
                plugins.get(LightSource.KIND, light.type(), values.origin()).parameters()) {
            String name = parameter.name();
            boolean spatial = parameter.type() == Parameter.Type.POINT
                    || parameter.type() == Parameter.Type.DIRECTION
                    || name.equals(EDGES);
            if (spatial
                    && parameter.valueIn(values) instanceof Value.Row row
                    && row.values().size() % 3 == 0) {
                List<Double> numbers = row.values();
                List<Double> turned = new ArrayList<>();
                for (int i = 0; i < numbers.size(); i += 3) {
                    Vector3 vector =
                            turn.direction(new Vector3(numbers.get(i), numbers.get(i + 1), numbers.get(i + 2)));
                    turned.addAll(List.of(vector.x(), vector.y(), vector.z()));
                }
                values = values.with(name, new Value.Row(turned), values.origin(name));
            }
        }
        return light.withValues(values);
    }

    /** Returns the exact quarter or half turn that takes an axis to +Y. */
    private static Matrix4 raising(String axis) {
        Vector3 down = Vector3.UP.mul(-1);
        return switch (axis) {
            case "z" -> axes(X, Z.mul(-1));
            case "-z" -> axes(X, Z);
            case "x" -> axes(Vector3.UP, X.mul(-1));
            case "-x" -> axes(down, X);
            case "-y" -> axes(X, down);
            default -> Matrix4.IDENTITY;
        };
    }

    private static Matrix4 axes(Vector3 x, Vector3 y) {
        return Matrix4.ofAxes(x, y, x.cross(y), Vector3.ZERO);
    }

    private static Matrix4 transposed(Matrix4 turn) {
        return axes(
                new Vector3(turn.get(0, 0), turn.get(0, 1), turn.get(0, 2)),
                new Vector3(turn.get(1, 0), turn.get(1, 1), turn.get(1, 2)));
    }
}
