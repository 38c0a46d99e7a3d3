package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.List;

/**
 * KHR_materials_clearcoat: a layer of varnish with an index of refraction of 1.5, and a normal of its own.
 *
 * @param under what it covers
 * @param amount from 0 to 1
 * @param roughness perceptual roughness
 * @param normal the coat's unit normal
 */
record Clearcoat(Layers under, Scalar amount, Scalar roughness, Vec3 normal) implements Layers {
    private static final Parameter<Scalar> AMOUNT =
            Parameter.number("clearcoat", 0, "Strength of a coat of varnish").between(0, 1);
    private static final Parameter<Scalar> ROUGHNESS =
            Parameter.number("clearcoatRoughness", 0, "Roughness of the coat").between(0, 1);
    private static final Parameter<List<TextureMap>> NORMALS =
            Parameter.map("clearcoatNormalMap", "Tangent-space normals of the coat");
    private static final Parameter<Scalar> NORMAL_SCALE =
            Parameter.number("clearcoatNormalScale", 1, "Factor on that map's tilt");
    static final List<Parameter<?>> PARAMETERS = List.of(AMOUNT, ROUGHNESS, NORMALS, NORMAL_SCALE);

    private static final Vec3 F0 = MetallicRoughness.Dielectric.PLAIN.f0();

    static Layers over(Layers under, Surface surface) {
        if (!surface.has(AMOUNT)) {
            return under;
        }
        SurfacePoint smooth = surface.point().withNormal(surface.point().smoothNormal());
        return new Clearcoat(
                under,
                surface.get(AMOUNT),
                surface.get(ROUGHNESS),
                surface.pattern(surface.get(NORMALS)).normal(smooth, surface.get(NORMAL_SCALE)));
    }

    /** The coat's share of the blend. The extension takes it at N·V, which conserves energy but is not reciprocal. */
    private Scalar fresnel(Vec3 view) {
        return Microfacets.schlickFresnel(F0, normal.dot(view).abs()).x().mul(amount);
    }

    private Scalar fresnel(Surface surface) {
        return fresnel(surface.point().view());
    }

    @Override
    public Vec3 diffuse(Directions at) {
        return under.diffuse(at).mul(fresnel(at.view()).oneMinus());
    }

    @Override
    public Vec3 specular(Directions at) {
        Directions own = Directions.of(normal, at.light(), at.view());
        Scalar lobe = Microfacets.ggxDistribution(own, roughness.square())
                .mul(Microfacets.smithVisibility(own, roughness.square()))
                .mul(normal.dot(at.view()).greaterThan(0).select(own.nDotL(), Scalar.ZERO));
        Scalar fresnel = fresnel(at.view());
        return under.specular(at).mul(fresnel.oneMinus()).add(lobe.mul(fresnel));
    }

    /** Returns the share of even light that the coat reflects in one bounce. */
    private Scalar single(Surface surface) {
        return GgxAlbedo.of(
                        surface.resources(), normal.dot(surface.point().view()).abs(), roughness)
                .single(Vec3.ONE)
                .x()
                .min(1)
                .mul(fresnel(surface));
    }

    /** Returns the rest of the coat's share, which leaves after further bounces between its facets. */
    private Scalar multiple(Surface surface) {
        return fresnel(surface).sub(single(surface));
    }

    @Override
    public Vec3 reflect(Surface surface, Environment environment) {
        Vec3 direction = MetallicRoughness.dominantDirection(surface.point().withNormal(normal), roughness.square());
        return under.reflect(surface, environment)
                .mul(fresnel(surface).oneMinus())
                .add(environment.specular(direction, roughness).mul(single(surface)))
                .add(environment.diffuse(surface.point().normal()).mul(multiple(surface)));
    }

    @Override
    public Vec3 transmittance(Surface surface) {
        return under.transmittance(surface).mul(fresnel(surface).oneMinus());
    }

    @Override
    public WeightedLobe lobe(Surface surface) {
        Vec3 view = surface.point().view();
        Scalar albedo = normal.dot(view).greaterThan(0).select(single(surface), Scalar.ZERO);
        return under.lobe(surface)
                .times(fresnel(surface).oneMinus())
                .plus(new WeightedLobe(Lobe.ggx(normal, view, roughness.square()), albedo));
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        return under.multipleScattering(surface)
                .mul(fresnel(surface).oneMinus())
                .add(multiple(surface));
    }

    @Override
    public Vec3 albedo(Surface surface) {
        return under.albedo(surface).mix(Vec3.ONE, fresnel(surface));
    }

    @Override
    public Scalar emissionShare(Surface surface) {
        return fresnel(surface).oneMinus();
    }
}
