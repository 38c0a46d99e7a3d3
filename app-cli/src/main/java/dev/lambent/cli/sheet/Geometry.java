package dev.lambent.cli.sheet;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The directions to a light and to the eye, where the tangent is +X and the normal +Z. Angles are in degrees. */
record Geometry(Vector3 toLight, Vector3 toEye) {
    private static final Vector3 NORMAL = new Vector3(0, 0, 1);
    private static final Vector3 TANGENT = new Vector3(1, 0, 0);
    private static final int STEPS_PER_DEGREE = 4;
    private static final int STEEPEST_VIEW = 89;

    /** Returns the angles of view along a lobe. They include the mirror direction and the light's, where peaks lie. */
    static double[] views(double light) {
        int last = STEEPEST_VIEW * STEPS_PER_DEGREE;
        DoubleStream even = IntStream.rangeClosed(-last, last).mapToDouble(i -> (double) i / STEPS_PER_DEGREE);
        return DoubleStream.concat(even, DoubleStream.of(light, 0 - light))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns a view in the plane of incidence. A positive one lies on the mirror's side. */
    static Geometry inPlane(double light, double view, double azimuth) {
        return new Geometry(direction(light, azimuth), direction(-view, azimuth));
    }

    /** Returns a point of Rusinkiewicz's coordinates at a difference azimuth of 90°, where all lie above the horizon. */
    static Geometry inSlice(double half, double difference, double azimuth) {
        Vector3 along = direction(half, azimuth).mul(StrictMath.cos(Math.toRadians(difference)));
        Vector3 across = direction(90, azimuth + 90).mul(StrictMath.sin(Math.toRadians(difference)));
        return new Geometry(along.add(across), along.sub(across));
    }

    private static Vector3 direction(double theta, double phi) {
        double radius = StrictMath.sin(Math.toRadians(theta));
        return new Vector3(
                radius * StrictMath.cos(Math.toRadians(phi)),
                radius * StrictMath.sin(Math.toRadians(phi)),
                StrictMath.cos(Math.toRadians(theta)));
    }

    /** Returns the BRDF per steradian, without the cosine. */
    Color brdf(ModelProbe probe) {
        Color value = probe.reflect(NORMAL, TANGENT, toLight, toEye);
        return new Color(value.red() / toLight.z(), value.green() / toLight.z(), value.blue() / toLight.z());
    }

    double halfAngle() {
        return theta(toLight.add(toEye));
    }

    double differenceAngle() {
        return Math.toDegrees(
                StrictMath.atan2(toLight.sub(toEye).length(), toLight.add(toEye).length()));
    }

    static double theta(Vector3 direction) {
        return Math.toDegrees(StrictMath.atan2(StrictMath.hypot(direction.x(), direction.y()), direction.z()));
    }

    /** From 0 to 360. */
    static double phi(Vector3 direction) {
        return (Math.toDegrees(StrictMath.atan2(direction.y() + 0.0, direction.x() + 0.0)) + 360) % 360;
    }
}
