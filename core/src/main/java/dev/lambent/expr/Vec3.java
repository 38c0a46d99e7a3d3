package dev.lambent.expr;

import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** Three floats: a point, a direction or a linear RGB colour. */
@API(status = API.Status.STABLE)
public final class Vec3 extends Vec<Vec3> {
    /** The origin, or black. */
    public static final Vec3 ZERO = of(0, 0, 0);

    /** White. */
    public static final Vec3 ONE = of(1, 1, 1);

    private Vec3(Scalar x, Scalar y, Scalar z) {
        super(x, y, z);
    }

    /** Returns the vector of three values. */
    public static Vec3 of(Scalar x, Scalar y, Scalar z) {
        return new Vec3(x, y, z);
    }

    /** Returns a constant. */
    public static Vec3 of(double x, double y, double z) {
        return of(Scalar.of(x), Scalar.of(y), Scalar.of(z));
    }

    /** Returns the vector with one value in each component: a grey. */
    public static Vec3 all(Scalar value) {
        return of(value, value, value);
    }

    /** Returns the vector whose components a function gives for 0, 1 and 2. */
    public static Vec3 generate(IntFunction<Scalar> component) {
        return of(component.apply(0), component.apply(1), component.apply(2));
    }

    @Override
    Vec3 rebuild(IntFunction<Scalar> component) {
        return generate(component);
    }

    /** Returns the third component, or blue. */
    public Scalar z() {
        return components().get(2);
    }

    /** Returns the cross product. */
    public Vec3 cross(Vec3 other) {
        return of(
                y().mul(other.z()).sub(z().mul(other.y())),
                z().mul(other.x()).sub(x().mul(other.z())),
                x().mul(other.y()).sub(y().mul(other.x())));
    }

    /** Returns this direction mirrored about a unit axis. Both point away from the surface, as does the result. */
    public Vec3 mirrorAbout(Vec3 axis) {
        return axis.mul(dot(axis).mul(2)).sub(this);
    }

    /** Returns the luminance of this colour, by the weights of Rec. 709. */
    public Scalar luminance() {
        return dot(of(0.2126, 0.7152, 0.0722));
    }

    /** Returns some unit vector at a right angle to this unit vector, by Duff et al. (2017). It jumps where z is 0. */
    public Vec3 perpendicular() {
        Scalar sign = z().lessThan(0).select(-1, 1);
        Scalar shear = x().div(sign.add(z())).negate();
        return of(
                x().mul(shear).mul(sign).add(1),
                y().mul(shear).mul(sign),
                x().mul(sign).negate());
    }

    /** Returns the first two components. */
    public Vec2 xy() {
        return Vec2.of(x(), y());
    }

    /** Returns this vector less its part along a unit axis. */
    public Vec3 flattenedAlong(Vec3 axis) {
        return sub(axis.mul(dot(axis)));
    }
}
