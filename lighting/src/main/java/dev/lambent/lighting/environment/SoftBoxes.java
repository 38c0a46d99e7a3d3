package dev.lambent.lighting.environment;

import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Resources;
import java.util.List;

/** A grey photographic studio for a camera on +Z: a key, a fill, a rim and a top light before a gradient. */
public record SoftBoxes() implements Panorama {
    private static final int WIDTH = 256;
    private static final double FLOOR = 0.12;
    private static final double CEILING = 0.42;

    /** The width of a box's soft edge, as a tangent. */
    private static final double EDGE = 0.1;

    private static final List<Box> BOXES = List.of(
            Box.toward(new Vector3(-0.6, 0.55, 0.65), 0.4, 0.32, 2.7),
            Box.toward(new Vector3(0.85, 0.1, 0.55), 0.25, 0.45, 0.8),
            Box.toward(new Vector3(0.6, 0.35, -0.75), 0.16, 0.5, 3),
            Box.toward(new Vector3(-0.15, 1, -0.3), 0.5, 0.2, 1.2));

    /** A rectangle at distance 1. */
    private record Box(
            Vector3 center, Vector3 right, Vector3 up, double halfWidth, double halfHeight, double radiance) {
        static Box toward(Vector3 direction, double halfWidth, double halfHeight, double radiance) {
            Vector3 center = direction.normalize();
            Vector3 right = Vector3.UP.cross(center).normalize();
            return new Box(center, right, center.cross(right), halfWidth, halfHeight, radiance);
        }

        double from(Vector3 direction) {
            double depth = direction.dot(center);
            if (depth < 0.7) {
                return 0;
            }
            return radiance
                    * ramp((halfWidth - Math.abs(direction.dot(right)) / depth) / EDGE)
                    * ramp((halfHeight - Math.abs(direction.dot(up)) / depth) / EDGE);
        }
    }

    @Override
    public Image unrolled() {
        return LatLong.paint(WIDTH, 1, SoftBoxes::add);
    }

    @Override
    public Vec3 sample(Resources resources, Vec3 direction) {
        return new Equirectangular(resources.derive(new Unrolled(this))).sample(resources, direction);
    }

    @Override
    public boolean isSoft() {
        return true;
    }

    private static void add(Vector3 direction, double[] rgb) {
        double radiance = FLOOR + (CEILING - FLOOR) * ramp(direction.y() + 0.1);
        for (int i = 0; i < BOXES.size(); i++) {
            radiance += BOXES.get(i).from(direction);
        }
        for (int channel = 0; channel < 3; channel++) {
            rgb[channel] += radiance;
        }
    }

    /** Rises smoothly from 0 at -1/2 to 1 at 1/2. */
    private static double ramp(double value) {
        double t = value < -0.5 ? 0 : value > 0.5 ? 1 : value + 0.5;
        return t * t * (3 - 2 * t);
    }
}
