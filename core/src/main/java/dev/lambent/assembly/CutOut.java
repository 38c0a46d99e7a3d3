package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.surface.SurfacePoint;
import java.util.function.DoubleFunction;

/** Estimates the share of a pixel in which a surface's opacity reaches its cutoff. */
final class CutOut {
    private CutOut() {}

    /** Returns that share, from 0 to 1. */
    static Scalar coverage(MappedSurface surface) {
        Scalar opacity = surface.opacity();
        Scalar cutoff = surface.get(CommonParameters.CUTOFF);
        SurfacePoint point = surface.point();
        Vec2 slopes = Vec2.of(
                slope(surface, point.position().dx(), point.color().dx()),
                slope(surface, point.position().dy(), point.color().dy()));

        // The texels are taken to have two values, with the mean and the variance of the real ones. For a map of holes
        // and
        // solid parts those are 0 and 1; for a smooth one they are equal.
        Vec2 moments = surface.material.maps.opacityMoments(surface.material.layers(CommonParameters.OPACITY), point);
        Scalar mean = moments.x().clamp(1e-6, 1);
        Scalar contrast = moments.y()
                .sub(moments.x().square())
                .div(mean.mul(mean.oneMinus()).max(1e-4))
                .saturate()
                .sqrt();
        Scalar high = opacity.mix(opacity.div(mean), contrast);
        Scalar low = opacity.mul(contrast.oneMinus());
        Scalar width = slopes.length().mul(contrast.oneMinus());
        Scalar share = above(low, cutoff, width).mix(above(high, cutoff, width), mean);
        return cutoff.greaterThan(0).select(share, Scalar.ONE);
    }

    /** The material is read again at the pixel's two edges, because {@code dx()} cannot follow a filter's loop. */
    private static Scalar slope(MappedSurface surface, Vec3 step, Vec4 colorStep) {
        SurfacePoint point = surface.point();
        DoubleFunction<Scalar> at = pixels -> surface.material
                .at(point.moved(step.mul(pixels)).withColor(point.color().add(colorStep.mul(pixels))))
                .opacity();
        return at.apply(0.5).sub(at.apply(-0.5));
    }

    /** Returns the share of a ramp, of some height about a value, that reaches the cutoff. */
    private static Scalar above(Scalar value, Scalar cutoff, Scalar height) {
        return height.greaterThan(1e-5)
                .select(
                        value.sub(cutoff).div(height.max(1e-5)).add(0.5).saturate(),
                        value.atLeast(cutoff).select(1, 0));
    }
}
