package dev.lambent.math;

import org.apiguardian.api.API;

/**
 * A half-line.
 *
 * @param origin where it starts
 * @param direction of length 1
 */
@API(status = API.Status.EXPERIMENTAL)
public record Ray3(Vector3 origin, Vector3 direction) {
    /** Returns the point at a distance along it. */
    public Vector3 at(double distance) {
        return origin.add(direction.mul(distance));
    }
}
