package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * KHR_materials_anisotropy: a lobe that is rougher along one direction, as on brushed metal.
 *
 * @param along the unit direction in which highlights stretch
 * @param strength from 0 to 1
 */
record Anisotropy(Vec3 along, Scalar strength) {
    private static final Parameter<Scalar> STRENGTH = Parameter.number(
                    "anisotropy", 0, "How far highlights stretch along the tangent")
            .between(0, 1);
    private static final Parameter<Scalar> ROTATION =
            Parameter.number("anisotropyRotation", 0, "Turns the stretch from the tangent, in degrees");
    private static final Parameter<List<TextureMap>> DIRECTION =
            Parameter.map("anisotropyDirectionMap", "Red and green give the stretch's direction in tangent space");
    static final List<Parameter<?>> PARAMETERS = List.of(STRENGTH, ROTATION, DIRECTION);

    static Optional<Anisotropy> of(Surface surface) {
        if (!surface.has(STRENGTH)) {
            return Optional.empty();
        }
        SurfacePoint point = surface.point();
        Vec2 given = surface.has(DIRECTION)
                ? surface.pattern(surface.get(DIRECTION))
                        .data(point)
                        .xy()
                        .mul(2)
                        .add(-1)
                : Vec2.of(1, 0);
        Scalar cos = surface.get(ROTATION).toRadians().cos();
        Scalar sin = surface.get(ROTATION).toRadians().sin();
        Vec3 along = point.tangent()
                .mul(given.x().mul(cos).sub(given.y().mul(sin)))
                .add(point.bitangent().mul(given.x().mul(sin).add(given.y().mul(cos))));
        return Optional.of(new Anisotropy(inSurface(along, point.normal()), surface.get(STRENGTH)));
    }

    /** Returns the unit vector nearest to a tangent that is at a right angle to a normal, which relief may have tilted. */
    static Vec3 inSurface(Vec3 tangent, Vec3 normal) {
        return tangent.flattenedAlong(normal)
                .add(normal.perpendicular().mul(1e-5))
                .normalize();
    }

    /** Returns alpha along the stretch and across it. */
    Vec2 widths(Scalar alpha) {
        Scalar narrow = alpha.max(1e-3);
        return Vec2.of(narrow.mix(Scalar.ONE, strength.square()), narrow);
    }

    /** Returns distribution times height-correlated Smith visibility (Heitz 2014). With a strength of 0 it is the plain lobe. */
    Scalar lobe(Directions at, Scalar alpha) {
        return lobe(at, along, widths(alpha));
    }

    /** Returns that for alphas along a unit tangent and across it. */
    static Scalar lobe(Directions at, Vec3 along, Vec2 widths) {
        Scalar wide = widths.x();
        Scalar narrow = widths.y();
        Vec3 across = at.normal().cross(along);
        Vec3 halfway = at.halfway();
        Scalar stretched = Vec3.of(
                        along.dot(halfway).div(wide), across.dot(halfway).div(narrow), at.nDotH())
                .lengthSquared()
                .max(1e-6);
        BiFunction<Vec3, Scalar, Scalar> length = (direction, cosine) -> Vec3.of(
                        along.dot(direction).mul(wide), across.dot(direction).mul(narrow), cosine)
                .length();
        return stretched
                .square()
                .mul(wide.mul(narrow).mul(2 * Math.PI))
                .mul(at.nDotV()
                        .mul(length.apply(at.light(), at.nDotL()))
                        .add(at.nDotL().mul(length.apply(at.view(), at.nDotV()))))
                .max(1e-20)
                .reciprocal();
    }

    /** A blurred environment has only round lobes, so the normal is turned toward the eye along the stretch (McAuley 2015). */
    Vec3 bentNormal(SurfacePoint point, Scalar roughness) {
        Vec3 bent = point.view().flattenedAlong(point.normal().cross(along)).normalize();
        return bent.mix(
                        point.normal(),
                        strength.mul(roughness.oneMinus()).oneMinus().pow(4))
                .normalize();
    }
}
