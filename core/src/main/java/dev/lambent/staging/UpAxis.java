package dev.lambent.staging;

import dev.lambent.light.LightSource;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.util.ArrayList;
import java.util.List;

/** Turns scenes so that the axis which the setting {@code up} names becomes +Y. */
final class UpAxis extends SettingsStep {
    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);

    /** Objects are compared by identity, so a prepared scene is found again only if the same ones come back. */
    private record Turned(List<SceneObject> objects, Matrix4 turn) implements Derivation<List<SceneObject>> {
        @Override
        public List<SceneObject> compute() {
            return objects.stream().map(object -> object.transformed(turn)).toList();
        }
    }

    UpAxis() {
        super("up-axis", Phase.GEOMETRY);
    }

    /** Returns the scene with its objects and lights turned. Its camera is left for {@link FramingStep} to replace. */
    @Override
    public Scene apply(Scene scene, StepContext context) {
        Settings settings = context.settings();
        String from = scene.viewpoint().get(RenderSettings.UP);
        String to = settings.get(RenderSettings.UP);
        if (from.equals(to) || !settings.has(RenderSettings.UP)) {
            return scene;
        }
        Matrix4 turn = transposed(raising(from)).then(raising(to));
        Scene.Builder result = scene.toBuilder().objects(context.derive(new Turned(scene.objects(), turn)));
        scene.lights()
                .ifPresent(lights -> result.lights(lights.stream()
                        .map(light -> turn(light, turn, context.plugins()))
                        .toList()));
        return result.build();
    }

    private static Light turn(Light light, Matrix4 turn, Plugins plugins) {
        Values values = light.values();
        for (Parameter<?> parameter :
                plugins.get(LightSource.KIND, light.type(), values.origin()).parameters()) {
            String name = parameter.name();

            if (parameter.turnsWithScene()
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
    static Matrix4 raising(String axis) {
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
