package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/**
 * The material of the glTF 2.0 specification's appendix B at one point: a blend of a metal and of a dielectric, which
 * is a Lambert base under a GGX lobe.
 *
 * @param baseColor the metal's reflectance at normal incidence, and the dielectric's colour
 * @param metallic the metal's share
 * @param roughness perceptual roughness
 * @param dielectric the dielectric's surface
 * @param film a thin film on both
 * @param anisotropy a stretch of the lobe
 */
record MetallicRoughness(
        Vec3 baseColor,
        Scalar metallic,
        Scalar roughness,
        Dielectric dielectric,
        Optional<ThinFilm> film,
        Optional<Anisotropy> anisotropy)
        implements Layers {
    /**
     * What is not metal.
     *
     * @param f0 the reflectance at normal incidence
     * @param weight a factor on the reflectance at all angles
     * @param transmission the share of the base that light passes through, rather than being scattered
     * @param scattered the share of the base that scatters light back
     */
    record Dielectric(Vec3 f0, Scalar weight, Scalar transmission, Scalar scattered) {
        /** An index of refraction of 1.5. */
        static final Dielectric PLAIN = new Dielectric(Vec3.of(0.04, 0.04, 0.04), Scalar.ONE, Scalar.ZERO, Scalar.ONE);
    }

    MetallicRoughness(Vec3 baseColor, Scalar metallic, Scalar roughness) {
        this(baseColor, metallic, roughness, Dielectric.PLAIN, Optional.empty(), Optional.empty());
    }

    /** Returns this material with the {@link Surface#stretch} of a surface, unless it has one of its own. */
    MetallicRoughness stretchedBy(Surface surface) {
        if (anisotropy.isPresent() || surface.stretch().isEmpty()) {
            return this;
        }
        Vec3 stretch = surface.stretch().get();
        Scalar mean = roughness.square().square();
        Scalar excess = stretch.lengthSquared().mul(0.5).min(mean);
        Scalar narrow = mean.sub(excess).sqrt();
        Scalar wide = mean.add(excess).sqrt().min(1);
        Anisotropy lobe = new Anisotropy(
                Anisotropy.inSurface(stretch, surface.point().normal()),
                wide.sub(narrow).div(narrow.oneMinus().max(1e-6)).saturate().sqrt());
        return new MetallicRoughness(baseColor, metallic, narrow.sqrt(), dielectric, film, Optional.of(lobe));
    }

    @Override
    public Vec3 diffuse(Directions at) {
        // The first factor is the same for all lights.
        return baseColor
                .mul(metallic.oneMinus().mul(dielectric.scattered).div(Math.PI))
                .mul(left(dielectricFresnel(at)).mul(at.nDotL()));
    }

    @Override
    public Vec3 specular(Directions at) {
        Scalar alpha = roughness.square();
        Scalar lobe = anisotropy
                .map(stretch -> stretch.lobe(at, alpha))
                .orElseGet(() -> Microfacets.ggxDistribution(at, alpha).mul(Microfacets.smithVisibility(at, alpha)));
        // Schlick's formula is linear in its two ends, so the blend can be made before it, once for all lights.
        Vec3 f0 = underFilm(dielectric.f0, at.vDotH())
                .mul(dielectric.weight)
                .mix(underFilm(baseColor, at.vDotH()), metallic);
        Vec3 fresnel = f0.mix(Vec3.all(dielectric.weight.mix(Scalar.ONE, metallic)), grazing(at));
        return fresnel.mul(lobe.mul(at.nDotL()));
    }

    private Vec3 dielectricFresnel(Directions at) {
        return underFilm(dielectric.f0, at.vDotH()).mix(Vec3.ONE, grazing(at)).mul(dielectric.weight);
    }

    /** Schlick's weight of the reflectance at grazing incidence. */
    private static Scalar grazing(Directions at) {
        // V·H is at most 1, so the clamp in pow would only cost time.
        Scalar base = at.vDotH().oneMinus();
        return base.square().square().mul(base);
    }

    private Vec3 underFilm(Vec3 f0, Scalar cosine) {
        return film.map(thin -> thin.apparentF0(f0, cosine)).orElse(f0);
    }

    /** The split sum. The base receives only what the lobe leaves, so a white material reflects exactly all light. */
    @Override
    public Vec3 reflect(Surface surface, Environment environment) {
        SurfacePoint point = surface.point();
        Scalar nDotV = point.normal().dot(point.view()).abs();
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), nDotV, roughness);
        Vec3 plain = underFilm(dielectric.f0, nDotV);
        Vec3 metal = underFilm(baseColor, nDotV);
        Vec3 single = albedo.single(plain).mul(dielectric.weight).mix(albedo.single(metal), metallic);

        Vec3 scattered = entering(surface).mul(dielectric.scattered).add(multipleScattering(surface));
        return underLobe(environment, point, roughness, anisotropy)
                .mul(single)
                .add(environment.diffuse(point.normal()).mul(scattered));
    }

    /** Returns the mean radiance under a GGX lobe. */
    static Vec3 underLobe(
            Environment environment, SurfacePoint point, Scalar roughness, Optional<Anisotropy> anisotropy) {
        Scalar nDotV = point.normal().dot(point.view()).abs();
        SurfacePoint bent = anisotropy
                .map(stretch -> point.withNormal(stretch.bentNormal(point, roughness)))
                .orElse(point);
        // At a slant a sharp lobe narrows across the plane of incidence by N·V; the round one of equal area stands in.
        Scalar apparent =
                roughness.mul(nDotV.mix(Scalar.ONE, roughness.square()).sqrt().sqrt());
        return environment.specular(dominantDirection(bent, roughness.square()), apparent);
    }

    @Override
    public WeightedLobe lobe(Surface surface) {
        SurfacePoint point = surface.point();
        Scalar nDotV = point.normal().dot(point.view()).abs();
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), nDotV, roughness);
        Vec3 mirrored = albedo.single(underFilm(dielectric.f0, nDotV))
                .mul(dielectric.weight)
                .mix(albedo.single(underFilm(baseColor, nDotV)), metallic);
        // Across a wide lobe, the Fresnel term gathers a dielectric's light toward the mirror direction.
        Scalar gathered = albedo.bias()
                .mul(dielectric.weight)
                .div(mirrored.reduce(Scalar::max).max(1e-6))
                .min(1);
        Scalar alpha = roughness
                .square()
                .mul(gathered.mul(roughness.square()).mul(-0.3).add(1));
        Lobe highlight = anisotropy
                .map(stretch -> Lobe.ggx(point.normal(), stretch.along(), point.view(), stretch.widths(alpha)))
                .orElseGet(() -> Lobe.ggx(point.normal(), point.view(), alpha));
        // The base is dimmed by the Fresnel term of V·H, which stays small for most lights even at a slant.
        Vec3 scattered = baseColor.mul(metallic.oneMinus().mul(dielectric.scattered));
        return WeightedLobe.matte(point, scattered).plus(WeightedLobe.of(highlight, mirrored));
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        Scalar nDotV = surface.point().normal().dot(surface.point().view()).abs();
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), nDotV, roughness);
        return albedo.multiple(underFilm(dielectric.f0, nDotV))
                .mul(dielectric.weight)
                .mix(albedo.multiple(underFilm(baseColor, nDotV)), metallic);
    }

    @Override
    public Vec3 albedo(Surface surface) {
        Scalar nDotV =
                surface.point().normal().dot(surface.point().view()).abs().min(1);
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), nDotV, roughness);
        Vec3 plain = underFilm(dielectric.f0, nDotV);
        // The cosine-weighted mean of (1 - V·H)^5 over all lights, fitted to within 0.0005.
        Scalar grazing = nDotV.oneMinus().pow(2.6).mul(0.028);
        Scalar base = left(plain.mix(Vec3.ONE, grazing).mul(dielectric.weight))
                .mul(metallic.oneMinus().mul(dielectric.scattered));
        return albedo.single(plain)
                .mul(dielectric.weight)
                .mix(albedo.single(underFilm(baseColor, nDotV)), metallic)
                .add(multipleScattering(surface))
                .add(baseColor.mul(base));
    }

    @Override
    public Vec3 transmittance(Surface surface) {
        return entering(surface).mul(dielectric.transmission);
    }

    /** Returns the base's colour times the share of even light that gets past the lobe. */
    private Vec3 entering(Surface surface) {
        Scalar nDotV = surface.point().normal().dot(surface.point().view()).abs();
        GgxAlbedo albedo = GgxAlbedo.of(surface.resources(), nDotV, roughness);
        Vec3 f0 = underFilm(dielectric.f0, nDotV);
        return baseColor.mul(metallic.oneMinus()
                .mul(left(albedo.single(f0).add(albedo.multiple(f0)).mul(dielectric.weight))));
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

    /** Returns the share of light that reaches the base under a lobe that takes some. */
    private static Scalar left(Vec3 taken) {
        return taken.reduce(Scalar::max).oneMinus().max(0);
    }
}
