package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns places in a picture into rays. */
final class Lens {
    private final Viewport viewport;
    private final Vector3 forward;

    // Where the picture's top left corner lies, and the steps from pixel to pixel: at the eye, and where it is sharp.
    private final Grid near;
    private final Grid sharp;

    private final Vector3 right;
    private final Vector3 down;
    private final double radius;
    private final boolean centered;
    private final float width;
    private final float spread;

    private record Grid(Vector3 corner, Vector3 across, Vector3 down) {
        static Grid at(Viewport viewport, double depth) {
            Vector3 corner = viewport.pointAt(-1, 1, depth);
            return new Grid(
                    corner,
                    viewport.pointAt(1, 1, depth)
                            .sub(corner)
                            .mul(1.0 / viewport.size().width()),
                    viewport.pointAt(-1, -1, depth)
                            .sub(corner)
                            .mul(1.0 / viewport.size().height()));
        }

        Vector3 point(double x, double y) {
            return corner.add(across.mul(x)).add(down.mul(y));
        }
    }

    /**
     * Creates the lens of a view.
     *
     * @param centered whether every ray goes through the centre of its pixel
     * @param paths how many rays a pixel gets; the more, the less textures need to be blurred
     */
    Lens(Viewport viewport, boolean centered, int paths) {
        this.viewport = viewport;
        this.centered = centered;
        near = Grid.at(viewport, 0);
        sharp = Grid.at(viewport, viewport.focus());
        right = sharp.across.normalize();
        // A skewed picture's columns are not square to its rows.
        Vector3 columns = sharp.down.normalize();
        double skew = columns.dot(right);
        down = Math.abs(skew) < 1e-9 ? columns : columns.sub(right.mul(skew)).normalize();
        forward = right.cross(down);
        radius = viewport.aperture() / 2;
        double blur = centered ? 1 : Math.max(0.25, 1 / Math.sqrt(paths));
        if (viewport.isMatrix()) {
            width = (float) (blur * near.down.length());
            spread = (float) (blur * (sharp.down.length() - near.down.length()) / viewport.focus());
        } else {
            width = (float) (blur * pixelStep(Ray3::origin));
            spread = (float) (blur * pixelStep(Ray3::direction));
        }
    }

    /** Returns how much a part of the ray changes from one row to the next: the median over the picture. */
    private double pixelStep(Function<Ray3, Vector3> part) {
        double row = 2.0 / viewport.size().height();
        double[] steps = IntStream.range(0, 81)
                .mapToObj(i -> {
                    double x = (i % 9 - 4) / 5.0;
                    double y = Math.floorDiv(i, 9) / 5.0 - 0.8;
                    return viewport.rayAt(x, y)
                            .flatMap(ray -> viewport.rayAt(x, y - row)
                                    .map(next -> part.apply(next).sub(part.apply(ray))));
                })
                .flatMap(Optional::stream)
                .mapToDouble(Vector3::length)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    /** Returns the depth that a ray gains for each unit of its length. Without a matrix there is no axis to measure along. */
    float depthRate(Vector3 direction) {
        return viewport.isMatrix() ? (float) direction.dot(forward) : 1;
    }

    /** Starts a path's ray through one quarter of a pixel, and returns whether the camera has one there. */
    boolean generateRay(PathState path, int column, int row, int quarter) {
        double x = column + 0.5;
        double y = row + 0.5;
        if (!centered) {
            path.drawPair(PathSampler.FOR_PIXEL);
            x = column + 0.5 * ((double) path.get(Field.RANDOM, 0) + (quarter & 1));
            y = row + 0.5 * ((double) path.get(Field.RANDOM, 1) + (quarter >> 1));
        }
        if (!viewport.isMatrix()) {
            Optional<Ray3> ray = viewport.rayAt(
                    2 * x / viewport.size().width() - 1,
                    1 - 2 * y / viewport.size().height());
            if (ray.isEmpty()) {
                path.alive = false;
                path.inFlight = false;
                return false;
            }
            start(path, ray.get().origin(), ray.get().direction());
            return true;
        }
        Vector3 origin = near.point(x, y);
        if (radius > 0) {
            path.drawPair(PathSampler.FOR_LENS);
            double reach = radius * Math.sqrt(path.get(Field.RANDOM, 0));
            double angle = 2 * Math.PI * path.get(Field.RANDOM, 1);
            origin = origin.add(right.mul(reach * StrictMath.cos(angle))).add(down.mul(reach * StrictMath.sin(angle)));
        }
        start(path, origin, sharp.point(x, y).sub(origin).normalize());
        return true;
    }

    private void start(PathState path, Vector3 origin, Vector3 direction) {
        path.ray.originX = (float) origin.x();
        path.ray.originY = (float) origin.y();
        path.ray.originZ = (float) origin.z();
        path.setDirection((float) direction.x(), (float) direction.y(), (float) direction.z());
        path.clip = (float) viewport.near() / depthRate(direction);
        path.footprint.width = width;
        // A pixel grows with the depth, which is less than the distance off the axis.
        path.footprint.spread = spread * depthRate(direction);
        path.footprint.right = right;
    }
}
