package dev.lambent.shadow;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.view.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The maps of light from a point: one if a narrow cone holds all that matters, else the six faces of a cube. Where those are
 * too coarse for a view, as under a distant lamp, narrower cones around what it sees are added.
 *
 * @param whole what holds all of the light's shadows
 * @param insets the narrower cones, the widest first
 */
record PointLayout(ShadowSource light, Cone whole, List<Cone> insets) {
    static final int MOST_INSETS = ViewSlices.MOST;

    private static final double WIDEST_CONE = 62;

    /** An inset is drawn where a texel would be wider than this many pixels, and only if it is this many times finer. */
    private static final double COARSEST = 2;

    /** The half-angle is in degrees. */
    record Cone(Vector3 axis, double halfAngle) {
        boolean needsCube() {
            return halfAngle > WIDEST_CONE;
        }

        /** Returns the focal length of a map, in texels. */
        double focalLength(int side) {
            return (side / 2.0 - Atlas.MARGIN)
                    / (needsCube() ? 1 : StrictMath.tan(StrictMath.toRadians(Math.max(halfAngle, 1e-4))));
        }

        static Cone around(List<Vector3> points, Vector3 apex) {
            Vector3 axis = points.stream()
                    .map(point -> point.sub(apex).normalize())
                    .map(way -> new Bounds(way, way))
                    .reduce(Bounds.EMPTY, Bounds::union)
                    .center()
                    .normalize();
            double leastCosine = points.stream()
                    .mapToDouble(point -> point.sub(apex).normalize().dot(axis))
                    .min()
                    .orElseThrow();
            return new Cone(axis, StrictMath.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, leastCosine)))));
        }
    }

    /** Returns the layout for some casters, and for the {@link ViewSlices} of a view. */
    static PointLayout of(ShadowSource light, List<Bounds> casters, View view, List<List<Vector3>> slices, int side) {
        Bounds box = Casters.mattering(casters, light.position()::sub).stream().reduce(Bounds.EMPTY, Bounds::union);
        Cone fitted = Cone.around(box.corners(), light.position());
        Cone whole = fitted.halfAngle < Math.min(light.halfAngle(), WIDEST_CONE)
                ? fitted
                : new Cone(light.axis(), light.halfAngle());
        List<Cone> insets = new ArrayList<>();
        for (List<Vector3> slice : slices) {
            Cone cone = Cone.around(slice, light.position());
            Vector3 middle = slice.stream().reduce(Vector3.ZERO, Vector3::add).mul(1.0 / slice.size());
            double texel = middle.sub(light.position()).length() / whole.focalLength(side);
            if (light.kind() == ShadowSource.Kind.POINT
                    && texel > COARSEST * view.pixelSize(view.depth(middle))
                    && cone.focalLength(side) > COARSEST * whole.focalLength(side)) {
                insets.add(cone);
            }
        }
        insets.sort(Comparator.comparingDouble(cone -> -cone.halfAngle));
        return new PointLayout(light, whole, insets);
    }

    int maps() {
        return (whole.needsCube() ? 6 : 1) + insets.size();
    }
}
