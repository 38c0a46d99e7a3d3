package dev.lambent.scene;

import dev.lambent.image.Image;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The name of a plugin with values for its parameters. They are checked against the plugin when a scene is rendered.
 *
 * @param <T> the type itself
 */
@API(status = API.Status.STABLE)
public abstract sealed class Configured<T extends Configured<T>>
        permits Material, Light, TextureMap, Fog, Effect, Shape, Projection {
    private final String type;
    private final Values values;

    Configured(String type, Values values) {
        this.type = type;
        this.values = values;
    }

    /** Returns the name of the plugin. */
    public final String type() {
        return type;
    }

    /** Returns the values that were set. */
    public final Values values() {
        return values;
    }

    /** Returns a copy that has these values instead of its own. */
    public abstract T withValues(Values replacement);

    /** Returns a copy with one parameter set. */
    public final T with(String name, Value value) {
        return withValues(values.with(name, value, values.origin()));
    }

    /** Returns a copy with a number, a linear colour or a vector set. */
    public final T with(String name, double... numbers) {
        return with(name, Value.Row.of(numbers));
    }

    /** Returns a copy with a colour set. */
    public final T with(String name, Color color) {
        return with(name, color.red(), color.green(), color.blue());
    }

    /** Returns a copy with a point or direction set. */
    public final T with(String name, Vector3 vector) {
        return with(name, vector.x(), vector.y(), vector.z());
    }

    /** Returns a copy with a name, or a colour as {@code #rrggbb}, set. */
    public final T with(String name, String text) {
        return with(name, new Value.Text(text));
    }

    /** Returns a copy with a flag set. */
    public final T with(String name, boolean on) {
        return with(name, new Value.Flag(on));
    }

    /** Returns a copy with an image set. */
    public final T with(String name, Image image) {
        return with(name, new Value.Images(List.of(image)));
    }

    /** Returns a copy with a data file set. */
    public final T with(String name, DataFile file) {
        return with(name, new Value.Data(file));
    }

    /** Returns a copy with a map set, under a name such as {@code diffuseMap}. */
    public final T with(String name, TextureMap map) {
        return with(name, new Value.Maps(List.of(map)));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Configured<?> configured
                && getClass().isInstance(other)
                && type.equals(configured.type)
                && values.equals(configured.values);
    }

    @Override
    public final int hashCode() {
        return 31 * type.hashCode() + values.hashCode();
    }

    @Override
    public final String toString() {
        return type + values;
    }
}
