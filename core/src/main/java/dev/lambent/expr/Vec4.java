package dev.lambent.expr;

import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** Four floats, most often a linear colour and its alpha. */
@API(status = API.Status.STABLE)
public final class Vec4 extends Vec<Vec4> {
    /** Transparent black. */
    public static final Vec4 ZERO = of(Vec3.ZERO, Scalar.ZERO);

    private Vec4(Scalar x, Scalar y, Scalar z, Scalar w) {
        super(x, y, z, w);
    }

    /** Returns the vector of four values. */
    public static Vec4 of(Scalar x, Scalar y, Scalar z, Scalar w) {
        return new Vec4(x, y, z, w);
    }

    /** Returns the vector of a colour and an alpha. */
    public static Vec4 of(Vec3 xyz, Scalar w) {
        return of(xyz.x(), xyz.y(), xyz.z(), w);
    }

    @Override
    Vec4 rebuild(IntFunction<Scalar> component) {
        return of(component.apply(0), component.apply(1), component.apply(2), component.apply(3));
    }

    /** Returns the third component, or blue. */
    public Scalar z() {
        return components().get(2);
    }

    /** Returns the fourth component, or alpha. */
    public Scalar w() {
        return components().get(3);
    }

    /** Returns the first three components: the colour. */
    public Vec3 xyz() {
        return Vec3.of(x(), y(), z());
    }
}
