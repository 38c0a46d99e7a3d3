package dev.lambent.expr;

import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** Two floats, most often texture coordinates. */
@API(status = API.Status.STABLE)
public final class Vec2 extends Vec<Vec2> {
    private Vec2(Scalar x, Scalar y) {
        super(x, y);
    }

    /** Returns the vector of two values. */
    public static Vec2 of(Scalar x, Scalar y) {
        return new Vec2(x, y);
    }

    /** Returns a constant. */
    public static Vec2 of(double x, double y) {
        return of(Scalar.of(x), Scalar.of(y));
    }

    @Override
    Vec2 rebuild(IntFunction<Scalar> component) {
        return of(component.apply(0), component.apply(1));
    }
}
