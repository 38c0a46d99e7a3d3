package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;

/** Mirrors the view in one of the facets that it sees, picked from a spherical cap (Dupuy and Benyoub 2023). */
record GgxLobe(Vec3 normal, Vec3 view, Scalar alpha) implements Lobe {
    static final double LEAST_ALPHA = 1e-3;

    /** Returns the unit normal of a facet. */
    Vec3 facet(Vec2 random) {
        Vec3 stretched = scaledAcross(view).normalize();
        Scalar rise = stretched.dot(normal);
        Scalar height = random.x().oneMinus().mul(rise.add(1)).sub(rise);
        Scalar radius = height.square().oneMinus().max(0).sqrt();
        Scalar angle = random.y().mul(2 * Math.PI);
        Vec3 tangent = normal.perpendicular();
        Vec3 onCap = tangent.mul(radius.mul(angle.cos()))
                .add(normal.cross(tangent).mul(radius.mul(angle.sin())))
                .add(normal.mul(height));
        return scaledAcross(onCap.add(stretched)).normalize();
    }

    private Vec3 scaledAcross(Vec3 vector) {
        return vector.flattenedAlong(normal).mul(alpha).add(normal.mul(vector.dot(normal)));
    }

    @Override
    public Vec3 sample(Vec2 random) {
        return view.mirrorAbout(facet(random));
    }

    /** D / (2 (N·V + sqrt(a² + (1 - a²) (N·V)²))), which also holds for an eye below the horizon. */
    @Override
    public Scalar density(Vec3 toLight) {
        Directions at = Directions.of(normal, toLight, view);
        Scalar sineSquared = normal.cross(at.halfway()).lengthSquared();
        Scalar distribution = alpha.div(
                        sineSquared.add(at.nDotH().mul(alpha).square()).add(1e-14))
                .square()
                .div(Math.PI);
        Scalar cosine = normal.dot(view);
        Scalar seen = cosine.add(alpha.square().mix(Scalar.ONE, cosine.square()).sqrt())
                .max(1e-9);
        return at.nDotH().greaterThan(0).select(distribution.div(seen.mul(2)), Scalar.ZERO);
    }
}
