package dev.lambent.light;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** What one ray meets of an {@link ExtendedLight}. */
@API(status = API.Status.STABLE)
public final class Arrival {
    /** The distance of a light that is infinitely far away. */
    public static final Scalar FAR = Scalar.of(1e30);

    private final Vec3 radiance;
    private final Scalar distance;
    private final Scalar density;

    private Arrival(Vec3 radiance, Scalar distance, Scalar density) {
        this.radiance = radiance;
        this.distance = distance;
        this.density = density;
    }

    /**
     * Returns an arrival.
     *
     * @param radiance for a white light of intensity 1; zero where the ray misses it
     * @param distance along the ray
     * @param density how likely {@link ExtendedLight#sample} is to give the ray's direction, per steradian
     */
    public static Arrival of(Vec3 radiance, Scalar distance, Scalar density) {
        return new Arrival(radiance, distance, density);
    }

    /** Returns the radiance. */
    public Vec3 radiance() {
        return radiance;
    }

    /** Returns the distance. */
    public Scalar distance() {
        return distance;
    }

    /** Returns the density, per steradian. */
    public Scalar density() {
        return density;
    }
}
