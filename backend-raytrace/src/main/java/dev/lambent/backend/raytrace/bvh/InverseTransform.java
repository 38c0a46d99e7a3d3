package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;

/** The way from world space back into an object's space. */
record InverseTransform(Vector3 rowX, Vector3 rowY, Vector3 rowZ, Vector3 offset) {
    /** Beyond this ratio of the greatest stretch to the least, a ray loses too many digits in object space. */
    private static final double WORST_CONDITION = 1e3;

    /** Beyond this scale or its reciprocal, a ray in object space may leave the range of floats. */
    private static final double WORST_SCALE = 1e12;

    static InverseTransform of(Matrix4 transform) {
        Vector3 x = transform.column(0);
        Vector3 y = transform.column(1);
        Vector3 z = transform.column(2);
        double factor = 1 / x.cross(y).dot(z);
        return new InverseTransform(
                y.cross(z).mul(factor), z.cross(x).mul(factor), x.cross(y).mul(factor), transform.column(3));
    }

    /** Returns whether rays can be taken back through a transform accurately. */
    static boolean suits(Matrix4 transform) {
        InverseTransform inverse = of(transform);
        double stretch = longest(transform.column(0), transform.column(1), transform.column(2));
        double shrink = longest(inverse.rowX, inverse.rowY, inverse.rowZ);
        return stretch * shrink < WORST_CONDITION && stretch < WORST_SCALE && shrink < WORST_SCALE;
    }

    private static double longest(Vector3 a, Vector3 b, Vector3 c) {
        return Math.max(a.length(), Math.max(b.length(), c.length()));
    }

    /** Sets the line to the ray in object space, where distances keep their values. */
    void apply(Ray ray, WatertightRay localRay) {
        double x = ray.originX - offset.x();
        double y = ray.originY - offset.y();
        double z = ray.originZ - offset.z();
        localRay.set(
                (float) dot(rowX, x, y, z),
                (float) dot(rowY, x, y, z),
                (float) dot(rowZ, x, y, z),
                dot(rowX, ray.directionX, ray.directionY, ray.directionZ),
                dot(rowY, ray.directionX, ray.directionY, ray.directionZ),
                dot(rowZ, ray.directionX, ray.directionY, ray.directionZ));
    }

    private static double dot(Vector3 row, double x, double y, double z) {
        return row.x() * x + row.y() * y + row.z() * z;
    }
}
