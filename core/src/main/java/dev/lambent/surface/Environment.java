package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** Light from all directions, blurred in advance. The light implements it. */
@API(status = API.Status.STABLE)
public interface Environment {
    /** Returns the cosine-weighted mean radiance about a unit normal: what a white Lambert surface shows. */
    Vec3 diffuse(Vec3 normal);

    /** Returns the mean radiance under a GGX lobe about a unit direction. A perceptual roughness of 0 is a mirror. */
    Vec3 specular(Vec3 direction, Scalar roughness);

    /**
     * Returns the mean radiance under a bell about a unit direction, which unlike GGX has no long tails.
     *
     * @param deviation its standard deviation in radians
     */
    default Vec3 bell(Vec3 direction, Scalar deviation) {
        // GGX is as wide at half its height where alpha is 0.9 deviations; its tails call for less.
        return specular(direction, deviation.mul(0.7).min(1).sqrt());
    }
}
