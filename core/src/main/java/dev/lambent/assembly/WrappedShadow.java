package dev.lambent.assembly;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.surface.SurfacePoint;
import java.util.function.Function;

/**
 * The shadow on a surface whose light wraps past the terminator. Its own object is always in the way there, so only what
 * lies outside that object's bounding sphere counts.
 */
final class WrappedShadow {
    /** Shadow maps are unreliable just before the terminator, which a cosine would hide. */
    private static final double GRAZING = 0.05;

    private WrappedShadow() {}

    /**
     * Returns the share of a light that reaches a point.
     *
     * @param sphere the centre and the radius of the object's bounding sphere
     * @param map reads the light's shadow map
     */
    static Vec3 visibility(SurfacePoint point, Vec4 sphere, ShadowOrigin origin, Function<SurfacePoint, Vec3> map) {
        Vec3 way =
                origin.isParallel() ? origin.axis().negate() : origin.position().sub(point.position());
        Vec3 toLight = way.normalize();
        Vec3 toCenter = sphere.xyz().sub(point.position());
        Scalar halfChord = sphere.w()
                .square()
                .sub(toCenter.flattenedAlong(toLight).lengthSquared())
                .max(0)
                .sqrt();
        Bool wrapped =
                point.normal().dot(toLight).min(point.faceNormal().dot(toLight)).lessThan(GRAZING);
        Scalar exit = wrapped.select(toCenter.dot(toLight).add(halfChord), Scalar.ZERO);
        Vec3 share = map.apply(SurfacePoint.of(
                        point.position().add(toLight.mul(exit)), wrapped.select(toLight, point.normal()), point.view())
                .withFaceNormal(wrapped.select(toLight, point.faceNormal())));
        return origin.isParallel() ? share : exit.lessThan(way.length()).select(share, Vec3.ONE);
    }
}
