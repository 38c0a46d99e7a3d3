package dev.lambent.lighting;

import dev.lambent.expr.Bool;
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

    private Scalar fresnel(Directions at) {
        return Microfacets.schlickFresnel(F0, at.vDotH()).x().mul(amount);
    }

    @Override
    public Vec3 diffuse(Directions at) {
        return under.diffuse(at).mul(fresnel(at).oneMinus());
    }

    @Override
    public Vec3 specular(Directions at) {
        Directions own = Directions.of(normal, at.light(), at.view());
        // With the surface's own cosine, and a horizon for light and eye alike, a tilted coat stays reciprocal.
        Bool seen = normal.dot(at.light()).min(normal.dot(at.view())).greaterThan(0);
        Scalar lobe = Microfacets.ggxDistribution(own, roughness.square())
                .mul(Microfacets.smithVisibility(own, roughness.square()))
                .mul(seen.select(at.nDotL(), Scalar.ZERO));
        return under.specular(at).mul(fresnel(at).oneMinus()).add(lobe.mul(fresnel(at)));
    }

    private Scalar albedo(Surface surface) {
        return GgxAlbedo.of(
                        surface.resources(), normal.dot(surface.point().view()).abs(), roughness)
                .single(F0)
                .x()
                .mul(amount);
    }

    @Override
    public Vec3 reflect(Surface surface, Environment environment) {
        Vec3 direction = MetallicRoughness.dominantDirection(surface.point().withNormal(normal), roughness.square());
        return under.reflect(surface, environment).mix(environment.specular(direction, roughness), albedo(surface));
    }

    @Override
    public Vec3 transmittance(Surface surface) {
        return under.transmittance(surface).mul(albedo(surface).oneMinus());
    }

    @Override
    public WeightedLobe lobe(Surface surface) {
        Vec3 view = surface.point().view();
        Scalar albedo = normal.dot(view).greaterThan(0).select(albedo(surface), Scalar.ZERO);
        return under.lobe(surface).plus(new WeightedLobe(Lobe.ggx(normal, view, roughness.square()), albedo));
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        return under.multipleScattering(surface).mul(albedo(surface).oneMinus());
    }
}
