package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;

/**
 * A layer of dielectric, as the coat of OpenPBR Surface 1.1.
 *
 * @param facets its top
 * @param ior its index of refraction, at least 1
 * @param amount the share of the surface that it covers
 */
record Varnish(GgxFacets facets, Scalar ior, Scalar amount) {
    /** Returns its highlight: the BRDF times N·L. */
    Scalar reflect(Directions at) {
        return Microfacets.dielectricFresnel(ior, at.vDotH())
                .mul(facets.reflect(at))
                .mul(amount);
    }

    Vec3 reflect(Environment environment) {
        return facets.reflect(environment).mul(albedo().mul(amount));
    }

    WeightedLobe lobe() {
        return WeightedLobe.matte(facets.point(), Vec3.ZERO)
                .plus(new WeightedLobe(facets.lobe(), albedo().mul(amount)));
    }

    /**
     * Returns the factor on all that lies under it. Light is taken to enter at the slant at which it leaves.
     *
     * @param tint what is not absorbed on the way in and out at normal incidence
     */
    Vec3 passed(Vec3 tint) {
        Scalar refracted = facets.nDotV()
                .square()
                .oneMinus()
                .div(ior.square())
                .oneMinus()
                .max(1e-4)
                .sqrt();
        Vec3 kept = tint.map(channel -> channel.isConstant() && channel.evaluate()[0] == 1
                ? channel
                : channel.min(1).pow(refracted.reciprocal()));
        return Vec3.ONE.mix(kept.mul(albedo().oneMinus()), amount);
    }

    private Scalar albedo() {
        return DielectricAlbedo.of(facets.resources(), facets.nDotV(), facets.roughness(), ior);
    }
}
