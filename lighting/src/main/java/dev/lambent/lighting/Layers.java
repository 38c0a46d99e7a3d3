package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Surface;

/** A physically based material at one point: a base, perhaps with coats on it. */
interface Layers {
    /** Returns the diffuse part of the BRDF times N·L. */
    Vec3 diffuse(Directions at);

    /** Returns the rest of it. */
    Vec3 specular(Directions at);

    /** Returns the radiance toward the eye under an environment. */
    Vec3 reflect(Surface surface, Environment environment);

    /** Returns the share of the light from behind that reaches the eye. */
    Vec3 transmittance(Surface surface);

    /** Returns where it reflects most. */
    WeightedLobe lobe(Surface surface);

    /** Returns the share of light that reaches the eye after several bounces between facets. */
    Vec3 multipleScattering(Surface surface);

    /** Returns the share of even light that the BRDF and those bounces give together, which may exceed 1. */
    Vec3 albedo(Surface surface);

    /** Returns the share of the base's emission that reaches the eye. */
    default Scalar emissionShare(Surface surface) {
        return Scalar.ONE;
    }
}
