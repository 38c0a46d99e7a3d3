package dev.lambent.shape;

import dev.lambent.plugin.PlainArguments;
import dev.lambent.scene.ShapeBuilder;
import dev.lambent.scene.Values;
import java.util.function.LongConsumer;
import org.apiguardian.api.API;

/** The values of a shape's parameters, and the limit on its size. */
@API(status = API.Status.STABLE)
public final class ShapeArguments extends PlainArguments {
    private final LongConsumer limit;

    ShapeArguments(Values values, LongConsumer limit) {
        super(values);
        this.limit = limit;
    }

    /** Returns an empty builder, which stops the shape as soon as it passes {@code max-triangles} or is cancelled. */
    public ShapeBuilder builder() {
        return new ShapeBuilder(limit);
    }

    /** Throws if so many triangles pass {@code max-triangles}. A shape that fills arrays of its own asks this first. */
    public void checkTriangles(long count) {
        limit.accept(count);
    }
}
