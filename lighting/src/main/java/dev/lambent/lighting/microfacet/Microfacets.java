package dev.lambent.lighting.microfacet;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Directions;
import org.apiguardian.api.API;

/**
 * Terms of the microfacet BRDF, D G F / (4 (N·L) (N·V)). A distribution D is per steradian. A visibility is the masking
 * G with that divisor included, so a highlight is distribution × visibility × Fresnel × N·L.
 */
@API(status = API.Status.STABLE)
public final class Microfacets {
    /** A perfect mirror has no finite distribution. This slope makes a highlight about a tenth of a degree wide. */
    private static final double LEAST_SLOPE = 1e-3;

    private Microfacets() {}

    /**
     * Returns the distribution of Trowbridge and Reitz (1975), named GGX by Walter et al. (2007).
     *
     * @param alpha the square of perceptual roughness; at least 0.001 is used
     */
    public static Scalar ggxDistribution(Directions at, Scalar alpha) {
        Scalar width = alpha.max(LEAST_SLOPE);
        // Only squares of H appear, so it need not be normalised, which would put a root and a division ahead of all
        // else.
        Vec3 sum = at.light().add(at.view());
        Scalar height = at.normal().dot(sum).max(0);
        Scalar spread = squaredSideways(at, sum).add(height.mul(width).square().add(1e-20));
        return width.mul(sum.lengthSquared()).div(spread).square().div(Math.PI);
    }

    /**
     * Returns the distribution of Beckmann and Spizzichino (1963).
     *
     * @param slope the RMS slope of the facets; at least 0.001 is used
     */
    public static Scalar beckmannDistribution(Directions at, Scalar slope) {
        Scalar cosineSquared = at.nDotH().square().max(1e-8);
        Scalar spread = slope.max(LEAST_SLOPE).square().mul(cosineSquared);
        return squaredSideways(at, at.halfway())
                .div(spread)
                .negate()
                .exp()
                .div(spread.mul(cosineSquared).mul(Math.PI));
    }

    /** Returns the visibility of Smith (1967) for GGX, in the height-correlated form of Heitz (2014). */
    public static Scalar smithVisibility(Directions at, Scalar alpha) {
        Scalar alphaSquared = alpha.max(LEAST_SLOPE).square();
        return Scalar.of(0.5)
                .div(at.nDotV()
                        .mul(stretchedLength(at.nDotL(), alphaSquared))
                        .add(at.nDotL().mul(stretchedLength(at.nDotV(), alphaSquared))));
    }

    /** Returns the visibility of V-shaped grooves, by Torrance and Sparrow (1967). */
    public static Scalar vCavityVisibility(Directions at) {
        Scalar nDotL = at.nDotL().max(1e-6);
        Scalar masking =
                at.nDotH().mul(2).mul(nDotL.min(at.nDotV())).div(at.vDotH()).min(1);
        return masking.div(nDotL.mul(at.nDotV()).mul(4));
    }

    /**
     * Returns the Fresnel reflectance by Schlick (1994).
     *
     * @param f0 the reflectance at normal incidence
     * @param cosine the cosine of the angle of incidence: V·H for a facet
     */
    public static Vec3 schlickFresnel(Vec3 f0, Scalar cosine) {
        return f0.mix(Vec3.ONE, cosine.oneMinus().min(1).pow(5));
    }

    /**
     * Returns the reflectance of a dielectric for unpolarised light, by Fresnel's equations.
     *
     * @param ior its index of refraction over that of the side that the light comes from, at least 1
     */
    @API(status = API.Status.EXPERIMENTAL)
    public static Scalar dielectricFresnel(Scalar ior, Scalar cosine) {
        Scalar c = cosine.clamp(1e-6, 1);
        Scalar g = ior.square().sub(1).max(0).add(c.square()).sqrt();
        Scalar ratio = c.mul(g.add(c)).sub(1).div(c.mul(g.sub(c)).add(1));
        return g.sub(c).div(g.add(c)).square().mul(ratio.square().add(1)).mul(0.5);
    }

    /** Returns the length of a unit vector whose part across N is multiplied by alpha. */
    private static Scalar stretchedLength(Scalar cosine, Scalar alphaSquared) {
        return alphaSquared.mix(Scalar.ONE, cosine.square()).sqrt();
    }

    /** Returns the square of a vector's part across N. For H, 1 - (N·H)² would lose all its digits in a sharp highlight. */
    private static Scalar squaredSideways(Directions at, Vec3 vector) {
        return vector.sub(at.normal().mul(at.normal().dot(vector))).lengthSquared();
    }
}
