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
}
