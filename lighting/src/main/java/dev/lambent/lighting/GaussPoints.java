package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.surface.SurfacePoint;
import java.util.stream.Stream;

/** Sums a reflection at the four points of Gauss's rule on a rectangle. */
final class GaussPoints {
    private GaussPoints() {}

    /**
     * Returns whether four points are within a few percent. Gauss's rule is off by 0.017 (size / width)⁴ at the top of a GGX lobe,
     * and by 0.19 (size / distance)⁴ in its tail.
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
        Scalar sizeSquared = Vec2.of(
                        rectangle.edge().lengthSquared(), rectangle.otherEdge().lengthSquared())
                .length();
        return sizeSquared.lessThan(allowed.mul(distanceSquared));
    }

    /**
     * Returns the reflected radiance. Where the horizon cuts the rectangle, points that lie low are lifted a little above it, and weighted so that the mean
     * of their heights is exact.
     */
    static Vec3 radiance(Rectangle rectangle, Receiver receiver) {
        double node = 0.5 / Math.sqrt(3);
        Vec3 normal = receiver.point().normal();
        Scalar reach = rectangle.reach(normal);
        Scalar middle = rectangle.center().dot(normal);
        Scalar along = rectangle.edge().dot(normal).mul(node);
        Scalar across = rectangle.otherEdge().dot(normal).mul(node);
        Scalar least = reach.mul(1e-3).add(1e-20);
        Scalar heights = Stream.of(along.add(across), along.sub(across))
                .map(offset ->
                        middle.add(offset).max(least).add(middle.sub(offset).max(least)))
                .reduce(Scalar.ZERO, Scalar::add);
        Vec3 sum = Loop.sum(Scalar.of(4), 4, Vec3.ZERO, index -> {
            Scalar u = index.lessThan(2).select(-node, node);
            Scalar v = index.mul(0.5).fract().lessThan(0.25).select(-node, node);
            Vec3 toPoint = rectangle.at(u, v);
            Scalar height = toPoint.dot(normal);
            Scalar lifted =
                    receiver.wraps() ? height : height.max(reach.mul(0.25).add(1e-20));
            Vec3 toLifted = toPoint.add(normal.mul(lifted.sub(height)));
            Scalar nearness = toLifted.lengthSquared().max(1e-14).sqrt().reciprocal();
            Scalar weight =
                    receiver.wraps() ? nearness : nearness.mul(height.max(least).div(lifted));
            return receiver.reflect(toLifted.mul(nearness))
                    .mul(nearness.square().mul(weight));
        });
        Scalar share = receiver.wraps()
                ? Scalar.of(0.25)
                : rectangle.meanHeight(normal).div(heights);
        return sum.mul(rectangle.area().mul(share).mul(rectangle.height()));
    }
}
