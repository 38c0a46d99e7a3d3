package dev.lambent.conformance;

import dev.lambent.math.Vector3;
import java.util.List;

/**
 * A part of the sphere between two angles from +Z and two azimuths, all in radians.
 *
 * @param polar its least angle from +Z
 * @param azimuth its least azimuth, from -pi
 * @param height its range of the first
 * @param width its range of the second
 */
record Patch(double polar, double azimuth, double height, double width) {
    /** The two angles of a direction. */
    record Point(double polar, double azimuth) {
        static Point of(Vector3 direction) {
            double across = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
            double azimuth = StrictMath.atan2(direction.y(), direction.x());
            return new Point(StrictMath.atan2(across, direction.z()), azimuth < Math.PI ? azimuth : -Math.PI);
        }

        Vector3 direction() {
            return Albedo.direction(Math.toDegrees(polar), Math.toDegrees(azimuth));
        }
    }

    /** Returns all directions within an angle of +Z. */
    static Patch cap(double angle) {
        return new Patch(0, -Math.PI, angle, 2 * Math.PI);
    }

    /** Cuts it across its longer side, so that parts stay compact near the pole too. */
    List<Patch> halves() {
        return height >= width * StrictMath.sin(polar + height / 2)
                ? List.of(
                        new Patch(polar, azimuth, height / 2, width),
                        new Patch(polar + height / 2, azimuth, height / 2, width))
                : List.of(
                        new Patch(polar, azimuth, height, width / 2),
                        new Patch(polar, azimuth + width / 2, height, width / 2));
    }

    /** Returns those of some points that lie in it. */
    List<Point> select(List<Point> points) {
        return points.stream().filter(this::holds).toList();
    }

    boolean holds(Point point) {
        return point.polar >= polar
                && point.polar < polar + height
                && point.azimuth >= azimuth
                && point.azimuth < azimuth + width;
    }

    /** Returns the direction at shares of its height and width. */
    Vector3 direction(double down, double across) {
        return Albedo.direction(Math.toDegrees(polar + down * height), Math.toDegrees(azimuth + across * width));
    }

    /** Returns its solid angle if it were all as wide as at a share of its height. */
    double stretch(double down) {
        return StrictMath.sin(polar + down * height) * height * width;
    }
}
