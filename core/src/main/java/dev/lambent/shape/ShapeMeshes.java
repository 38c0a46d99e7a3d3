package dev.lambent.shape;

import dev.lambent.assembly.Guard;
import dev.lambent.assembly.Schema;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shape;
import dev.lambent.scene.Value;
import dev.lambent.scene.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/** Makes the meshes of shapes, each once. For one thread. */
@API(status = API.Status.EXPERIMENTAL)
public final class ShapeMeshes {
    private final Plugins plugins;
    private final Map<Key, Mesh> made = new HashMap<>();

    /** It holds every parameter's value, so that a default that is written out changes nothing. */
    private record Key(String type, List<Value> values) {}

    /** Starts with no mesh. */
    public ShapeMeshes(Plugins plugins) {
        this.plugins = plugins;
    }

    /** Returns a shape's mesh, or throws a located error if the shape has a bad name, key or value, or its plugin fails. */
    public Mesh of(Shape shape) {
        return of(shape, triangles -> {});
    }

    /** Does the same, with a check that is told how many triangles the mesh has while it grows. */
    public Mesh of(Shape shape, LongConsumer limit) {
        Values values = shape.values();
        ShapeSource source = plugins.get(ShapeSource.KIND, shape.type(), values.origin());
        new Schema(plugins).check(source, values);
        Key key = new Key(
                shape.type(),
                source.parameters().stream()
                        .map(parameter -> parameter.valueIn(values))
                        .toList());
        return made.computeIfAbsent(key, absent -> make(source, values, limit));
    }

    private static Mesh make(ShapeSource source, Values values, LongConsumer limit) {
        try {
            return Guard.call(source, () -> finite(source.mesh(new ShapeArguments(values, limit))));
        } catch (LambentException failure) {
            // An error with no cause is a refusal, which says its own place.
            Throwable cause = failure.getCause();
            throw cause == null ? failure : values.origin().error(String.valueOf(failure.getMessage()), cause);
        }
    }

    private static Mesh finite(Mesh mesh) {
        for (float coordinate : Objects.requireNonNull(mesh, "it returned null").positions()) {
            if (!Float.isFinite(coordinate)) {
                throw new IllegalStateException("a vertex has the coordinate " + coordinate);
            }
        }
        return mesh;
    }
}
