package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The surface effects that apply to one material, step by step.
 *
 * @param all the effects
 */
record SurfaceEffects(List<SurfaceEffect> all) {
    Optional<Vec3> displacement(Surface surface) {
        return all.stream()
                .flatMap(effect -> Guard.call(effect, () -> effect.displacement(surface)).stream())
                .reduce(Vec3::add);
    }

    /** Returns the point that a pixel really shows, with the normal that it is lit with. */
    SurfacePoint detailed(SurfacePoint plain, Function<SurfacePoint, Surface> material) {
        SurfacePoint point = plain;
        for (SurfaceEffect effect : all) {
            Surface surface = material.apply(point);
            point = Guard.call(effect, () -> effect.shift(surface));
        }
        for (SurfaceEffect effect : all) {
            Surface surface = material.apply(point);
            point = point.withNormal(Guard.call(effect, () -> effect.normal(surface)));
        }
        return point;
    }

    Vec4 overlay(Surface surface) {
        return all.stream()
                .map(effect -> Guard.call(effect, () -> effect.overlay(surface)))
                .reduce(
                        Vec4.ZERO,
                        (under, over) -> under.mul(over.w().oneMinus()).add(over));
    }

    Scalar selfShadow(Surface surface, Vec3 toLight) {
        return all.stream()
                .map(effect -> Guard.call(effect, () -> effect.selfShadow(surface, toLight)))
                .reduce(Scalar.ONE, Scalar::mul);
    }

    Vec3 translucency(Surface surface, Vec3 toLight) {
        return all.stream()
                .map(effect -> Guard.call(effect, () -> effect.translucency(surface, toLight)))
                .reduce(Vec3.ZERO, Vec3::add);
    }

    Vec3 radiance(Surface surface) {
        return all.stream()
                .map(effect -> Guard.call(effect, () -> effect.radiance(surface)))
                .reduce(Vec3.ZERO, Vec3::add);
    }

    Scalar slopeVariance(Surface surface) {
        return all.stream()
                .map(effect -> Guard.call(effect, () -> effect.slopeVariance(surface)))
                .reduce(Scalar.ZERO, Scalar::add);
    }

    Optional<Vec3> stretch(Surface surface) {
        return all.stream()
                .flatMap(effect -> Guard.call(effect, () -> effect.stretch(surface)).stream())
                .findFirst();
    }
}
