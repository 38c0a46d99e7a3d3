package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.Viewport;
import dev.lambent.math.Vector3;

/** Turns places in a picture into rays. */
final class Lens {
    final Vector3 forward;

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
        this.centered = centered;
        near = Grid.at(viewport, 0);
        sharp = Grid.at(viewport, viewport.focus());
        right = sharp.across.normalize();
        down = sharp.down.normalize();
        forward = right.cross(down);
        radius = viewport.aperture() / 2;
        double blur = centered ? 1 : Math.max(0.25, 1 / Math.sqrt(paths));
        width = (float) (blur * near.down.length());
        spread = (float) (blur * (sharp.down.length() - near.down.length()) / viewport.focus());
    }

    /** Starts a path's ray through one quarter of a pixel. */
    void generateRay(PathState path, int column, int row, int quarter) {
        double x = column + 0.5;
        double y = row + 0.5;
        if (!centered) {
            path.drawPair(PathSampler.FOR_PIXEL);
            x = column + 0.5 * ((double) path.get(Field.RANDOM, 0) + (quarter & 1));
            y = row + 0.5 * ((double) path.get(Field.RANDOM, 1) + (quarter >> 1));
        }
        Vector3 origin = near.point(x, y);
        if (radius > 0) {
            path.drawPair(PathSampler.FOR_LENS);
            double reach = radius * Math.sqrt(path.get(Field.RANDOM, 0));
            double angle = 2 * Math.PI * path.get(Field.RANDOM, 1);
            origin = origin.add(right.mul(reach * StrictMath.cos(angle))).add(down.mul(reach * StrictMath.sin(angle)));
        }
        Vector3 direction = sharp.point(x, y).sub(origin).normalize();
        path.ray.originX = (float) origin.x();
        path.ray.originY = (float) origin.y();
        path.ray.originZ = (float) origin.z();
        path.setDirection((float) direction.x(), (float) direction.y(), (float) direction.z());
        path.footprint.width = width;
        // A pixel grows with the depth, which is less than the distance off the axis.
        path.footprint.spread = spread * (float) direction.dot(forward);
        path.footprint.right = right;
    }
}
