package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;

/**
 * The material of the glTF 2.0 specification's appendix B at one point: a blend of a metal and of a dielectric, which
 * is a Lambert base under a GGX lobe. Further layers go on top of its terms.
 *
 * @param baseColor the metal's reflectance at normal incidence, and the dielectric's diffuse colour
 * @param metallic the metal's share
 * @param roughness perceptual roughness
 * @param dielectricF0 the dielectric's reflectance at normal incidence
 */
record MetallicRoughness(Vec3 baseColor, Scalar metallic, Scalar roughness, Vec3 dielectricF0) {
    /** What an index of refraction of 1.5 gives. */
    private static final Vec3 GLASS_F0 = Vec3.of(0.04, 0.04, 0.04);

    MetallicRoughness(Vec3 baseColor, Scalar metallic, Scalar roughness) {
        this(baseColor, metallic, roughness, GLASS_F0);
    }

    Vec3 diffuse(Directions at) {
        return base(Microfacets.schlickFresnel(dielectricF0, at.vDotH()))
                .mul(at.nDotL().div(Math.PI));
    }

    Vec3 specular(Directions at) {
        Scalar alpha = roughness.square();
        Scalar lobe = Microfacets.ggxDistribution(at, alpha).mul(Microfacets.smithVisibility(at, alpha));
        return Microfacets.schlickFresnel(f0(), at.vDotH()).mul(lobe.mul(at.nDotL()));
    }

    /** The split sum. The base receives only what the lobe leaves, so a white material reflects exactly all light. */
    Vec3 reflect(Surface surface, Environment environment) {
        Vec3 normal = surface.point().normal();
        Vec3 view = surface.point().view();
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), normal.dot(view).abs(), roughness);
        Vec3 bounced = albedo.multiple(dielectricF0);
        Vec3 scattered =
                base(albedo.single(dielectricF0).add(bounced)).add(bounced.mix(albedo.multiple(baseColor), metallic));
        return environment
                .specular(dominantDirection(surface.point(), roughness.square()), roughness)
                .mul(albedo.single(f0()))
                .add(environment.diffuse(normal).mul(scattered));
    }

    /** Returns the middle of a lobe, which leans toward the normal as it widens: Lagarde and de Rousiers (2014). */
    static Vec3 dominantDirection(SurfacePoint point, Scalar alpha) {
        Scalar smoothness = alpha.oneMinus().saturate();
        return point.normal()
                .mix(
                        point.view().mirrorAbout(point.normal()),
                        smoothness.mul(smoothness.sqrt().add(alpha)))
                .normalize();
    }

    private Vec3 f0() {
        return dielectricF0.mix(baseColor, metallic);
    }

    /** Returns the diffuse albedo under a lobe that takes some of the light. */
    private Vec3 base(Vec3 taken) {
        return baseColor.mul(metallic.oneMinus().mul(taken.reduce(Scalar::max).oneMinus()));
    }
}
