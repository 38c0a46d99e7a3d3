package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Expr;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.surface.SurfacePoint;
import java.util.function.Function;

/** Sums a reflection at the four points of Gauss's rule on a rectangle. */
final class GaussPoints {
    private static final double NODE = 0.5 / Math.sqrt(3);

    private GaussPoints() {}

    /**
     * Returns whether they are within a few percent. The rule is off by 0.017 (size / width)⁴ at the top of a GGX lobe, and by
     * 0.19 (size / distance)⁴ in its tail.
     */
    static Bool suffice(Rectangle rectangle, SurfacePoint point, Smoothness smoothness) {
        Scalar distanceSquared = rectangle.center().lengthSquared().max(1e-14);
        Vec3 halfway =
                rectangle.center().mul(distanceSquared.sqrt().reciprocal()).add(point.view());
        // The square of 2 V.H times the sine of the tilt of H: how far L is from the lobe, where that is narrowest.
        Scalar beside = halfway.lengthSquared().sub(halfway.dot(point.normal()).square());
        Scalar allowed = smoothness
                .aboutMirror()
                .square()
                .add(beside.mul(0.6))
                .min(smoothness.elsewhere().mul(1.7).min(0.9).square());
        return rectangle.sizeSquared().lessThan(allowed.mul(distanceSquared));
    }

    /**
     * Returns the reflected radiance. Where the horizon cuts the rectangle, points that lie low are lifted a little above it,
     * and weighted so that the mean of their heights is exact.
     */
    static Vec3 radiance(Rectangle rectangle, Receiver receiver) {
        Vec3 normal = receiver.point().normal();
        Scalar reach = rectangle.reach(normal);
        Vec4 sums = sum(rectangle, Vec4.ZERO, toPoint -> {
            Scalar height = toPoint.dot(normal);
            Scalar counted = height.max(reach.mul(1e-3).add(1e-20));
            Scalar lifted = height.max(reach.mul(0.25).add(1e-20));
            Vec3 toLifted = receiver.wraps() ? toPoint : toPoint.add(normal.mul(lifted.sub(height)));
            Scalar nearness = toLifted.lengthSquared().max(1e-14).sqrt().reciprocal();
            Scalar weight = receiver.wraps() ? nearness : nearness.mul(counted.div(lifted));
            return Vec4.of(
                    receiver.reflect(toLifted.mul(nearness))
                            .mul(nearness.square().mul(weight)),
                    counted);
        });
        Scalar share = receiver.wraps()
                ? Scalar.of(0.25)
                : rectangle.meanHeight(normal).div(sums.w());
        return sums.xyz().mul(rectangle.area().mul(rectangle.height()).mul(share));
    }

    /** Returns the irradiance for a radiance of 1, from a rectangle that the horizon does not cut. */
    static Scalar irradiance(Rectangle rectangle, Vec3 normal) {
        return sum(
                        rectangle,
                        Scalar.ZERO,
                        toPoint -> toPoint.dot(normal)
                                .max(0)
                                .div(toPoint.lengthSquared().square().max(1e-30)))
                .mul(rectangle.area().mul(0.25).mul(rectangle.height()));
    }

    private static <T extends Expr<T>> T sum(Rectangle rectangle, T zero, Function<Vec3, T> term) {
        return Loop.sum(
                Scalar.of(4),
                4,
                zero,
                index -> term.apply(rectangle.at(
                        index.lessThan(2).select(-NODE, NODE),
                        index.mul(0.5).fract().lessThan(0.25).select(-NODE, NODE))));
    }
}
