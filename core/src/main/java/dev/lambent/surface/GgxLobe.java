package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;

/**
 * Mirrors the view in one of the facets that it sees, picked from a spherical cap (Dupuy and Benyoub 2023). The work is
 * done in the frame of the tangent, where a narrow lobe keeps its digits.
 */
record GgxLobe(Vec3 normal, Vec3 tangent, Vec3 view, Vec2 alpha) implements Lobe {
    static final double LEAST_ALPHA = 1e-3;

    GgxLobe(Vec3 normal, Vec3 view, Scalar alpha) {
        this(normal, normal.perpendicular(), view, Vec2.of(alpha, alpha));
    }

    /** Returns the unit normal of a facet. */
    Vec3 facet(Vec2 random) {
        Scalar length = stretchedView().length();
        Scalar cap = seen().div(length);
        Scalar drop = random.x().mul(cap);
        Scalar radius = drop.mul(Scalar.of(2).sub(drop)).max(0).sqrt();
        Scalar angle = random.y().mul(2 * Math.PI);
        Vec2 lean = Vec2.of(angle.cos(), angle.sin())
                .mul(radius)
                .add(stretchedView().xy().div(length))
                .mul(alpha);
        return tangent.mul(lean.x())
                .add(normal.cross(tangent).mul(lean.y()))
                .add(normal.mul(cap.mul(random.x().oneMinus())))
                .normalize();
    }

    @Override
    public Vec3 sample(Vec2 random) {
        return view.mirrorAbout(facet(random));
    }

    /** D / (4 × the area of facets that the eye sees), which also holds for an eye below the horizon. */
    @Override
    public Scalar density(Vec3 toLight) {
        Vec3 halfway = Directions.of(normal, toLight, view).halfway();
        Scalar rise = normal.dot(halfway);
        Scalar spread = across(halfway).div(alpha).lengthSquared().add(rise.square());
        Scalar divisor =
                spread.square().mul(alpha.x().mul(alpha.y()).mul(2 * Math.PI)).mul(seen());
        return rise.greaterThan(0).select(divisor.max(1e-18).reciprocal(), Scalar.ZERO);
    }

    private Vec2 across(Vec3 vector) {
        return Vec2.of(tangent.dot(vector), normal.cross(tangent).dot(vector));
    }

    private Vec3 stretchedView() {
        Vec2 lean = across(view).mul(alpha);
        return Vec3.of(lean.x(), lean.y(), normal.dot(view));
    }

    /** Returns N·V plus the stretched view's length. Below the horizon that sum cancels, so it is a quotient there. */
    private Scalar seen() {
        Vec3 stretched = stretchedView();
        Scalar sum = stretched.length().add(stretched.z().abs());
        return stretched.z().lessThan(0).select(stretched.xy().lengthSquared().div(sum), sum);
    }
}
