package dev.lambent.math;

import org.apiguardian.api.API;

/**
 * A point or direction.
 *
 * @param x to the right
 * @param y up
 * @param z toward a viewer who has x to the right
 */
@API(status = API.Status.STABLE)
public record Vector3(double x, double y, double z) {
    /** The origin. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** The +Y axis. */
    public static final Vector3 UP = new Vector3(0, 1, 0);

    /** Returns the sum. */
    public Vector3 add(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the difference. */
    public Vector3 sub(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns this vector scaled. */
    public Vector3 mul(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    /** Returns the dot product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the cross product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the Euclidean length. */
    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the unit vector in this direction; zero stays zero. */
    public Vector3 normalize() {
        double length = length();
        return length > 0 ? mul(1 / length) : this;
    }

    /** Returns whether no component is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }
}
