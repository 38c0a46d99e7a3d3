package dev.lambent.backend.raytrace.bvh;

/**
 * A ray in the space of one tree, with the triangle test of Woop, Benthin and Wald 2013, "Watertight ray/triangle
 * intersection". It works in doubles, which cost no more here, and keep products of any floats in range.
 */
final class WatertightRay {
    float originX;
    float originY;
    float originZ;
    double inverseX;
    double inverseY;
    double inverseZ;

    /** With the next three, what the last successful {@link #intersects} found. */
    float distance;

    double u;
    double v;
    boolean clockwise;

    // The axes are rotated so that the ray runs mostly along the third.
    private int first;
    private int second;
    private int third;
    private double originFirst;
    private double originSecond;
    private double originThird;
    private double shearFirst;
    private double shearSecond;
    private double scaleThird;

    void set(Ray ray) {
        set(ray.originX, ray.originY, ray.originZ, ray.directionX, ray.directionY, ray.directionZ);
    }

    /** Distances are measured in lengths of the direction. */
    void set(float x, float y, float z, double alongX, double alongY, double alongZ) {
        originX = x;
        originY = y;
        originZ = z;
        inverseX = 1 / alongX;
        inverseY = 1 / alongY;
        inverseZ = 1 / alongZ;
        if (Math.abs(alongX) > Math.abs(alongY) && Math.abs(alongX) > Math.abs(alongZ)) {
            rotate(1, 2, 0, y, z, x);
            shear(alongY, alongZ, inverseX);
        } else if (Math.abs(alongY) > Math.abs(alongZ)) {
            rotate(2, 0, 1, z, x, y);
            shear(alongZ, alongX, inverseY);
        } else {
            rotate(0, 1, 2, x, y, z);
            shear(alongX, alongY, inverseZ);
        }
    }

    private void rotate(int first, int second, int third, float atFirst, float atSecond, float atThird) {
        this.first = first;
        this.second = second;
        this.third = third;
        originFirst = atFirst;
        originSecond = atSecond;
        originThird = atThird;
    }

    private void shear(double alongFirst, double alongSecond, double inverseThird) {
        shearFirst = alongFirst * inverseThird;
        shearSecond = alongSecond * inverseThird;
        scaleThird = inverseThird;
    }

    /** Tests the triangle whose nine coordinates start at {@code at}, at any distance. */
    boolean intersects(float[] corners, int at) {
        double az = corners[at + third] - originThird;
        double bz = corners[at + third + 3] - originThird;
        double cz = corners[at + third + 6] - originThird;
        double ax = across(corners, at, az);
        double bx = across(corners, at + 3, bz);
        double cx = across(corners, at + 6, cz);
        double ay = upward(corners, at, az);
        double by = upward(corners, at + 3, bz);
        double cy = upward(corners, at + 6, cz);
        double a = cross(cx, cy, bx, by);
        double b = cross(ax, ay, cx, cy);
        double c = cross(bx, by, ax, ay);
        if ((signs(a, b) | signs(b, c) | signs(c, a)) < 0) {
            return false;
        }
        return accept(a + b + c, b, c, a * az + b * bz + c * cz);
    }

    private double across(float[] corners, int at, double depth) {
        return corners[at + first] - originFirst - shearFirst * depth;
    }

    private double upward(float[] corners, int at, double depth) {
        return corners[at + second] - originSecond - shearSecond * depth;
    }

    /** A method of its own to keep {@link #intersects} small enough for inlining. */
    private boolean accept(double sum, double b, double c, double depth) {
        if (sum == 0) {
            return false;
        }
        double share = 1 / sum;
        distance = (float) (depth * share * scaleThird);
        u = b * share;
        v = c * share;
        clockwise = sum * scaleThird < 0;
        return true;
    }

    /** Negative if the signs are opposite. Three of these need one branch; adding zero clears the sign of a zero. */
    private static long signs(double p, double q) {
        return Double.doubleToRawLongBits(p * q + 0.0);
    }

    /** Has the exact sign: rounding can make unequal products equal, but cannot exchange them. */
    private static double cross(double px, double py, double qx, double qy) {
        double difference = px * qy - py * qx;
        return difference != 0 ? difference : lostInRounding(px, qy) - lostInRounding(py, qx);
    }

    /** Dekker's exact product, since {@link Math#fma} is very slow on processors that lack it. */
    private static double lostInRounding(double p, double q) {
        double highP = upperHalf(p);
        double highQ = upperHalf(q);
        double lowP = p - highP;
        double lowQ = q - highQ;
        return highP * highQ - p * q + highP * lowQ + lowP * highQ + lowP * lowQ;
    }

    private static double upperHalf(double value) {
        double spread = value * (0x1p27 + 1);
        return spread - (spread - value);
    }
}
