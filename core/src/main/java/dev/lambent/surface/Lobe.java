package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/**
 * A way to pick directions toward the light, so that a path tracer spends its rays where a model reflects most. It only
 * has to resemble the model, but its density must be positive wherever the model reflects anything.
 */
@API(status = API.Status.STABLE)
public interface Lobe {
    /** Returns a unit direction for two numbers from 0 to 1. It may lie below the horizon. */
    Vec3 sample(Vec2 random);

    /** Returns how likely {@link #sample} is to give a unit direction above the horizon, per steradian. */
    Scalar density(Vec3 toLight);

    /** Returns the lobe of a matte surface, which follows the cosine to a unit normal. */
    static Lobe cosine(Vec3 normal) {
        return new CosineLobe(normal);
    }

    /**
     * Returns the lobe of a GGX highlight.
     *
     * @param normal a unit vector
     * @param view the unit vector toward the eye
     * @param alpha the square of perceptual roughness; at least 0.001 is used
     */
    static Lobe ggx(Vec3 normal, Vec3 view, Scalar alpha) {
        return new GgxLobe(normal, view, alpha.max(GgxLobe.LEAST_ALPHA));
    }

    /**
     * Returns the lobe of a stretched GGX highlight.
     *
     * @param tangent a unit vector at a right angle to the normal
     * @param alpha along the tangent and across it
     */
    static Lobe ggx(Vec3 normal, Vec3 tangent, Vec3 view, Vec2 alpha) {
        return new GgxLobe(normal, tangent, view, alpha.map(width -> width.max(GgxLobe.LEAST_ALPHA)));
    }

    /** Returns a lobe that takes a share of its directions, from 0 to 1, from another one. */
    default Lobe mix(Lobe other, Scalar share) {
        return new MixedLobe(this, other, share);
    }
}
