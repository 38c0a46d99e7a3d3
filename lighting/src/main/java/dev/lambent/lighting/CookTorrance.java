package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.BeckmannFacets;
import dev.lambent.lighting.lobe.MirroredLobe;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Gloss;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * Cook and Torrance (1982): Lambert plus a microfacet highlight with Beckmann's distribution, V-shaped grooves and
 * Schlick's Fresnel term. The two are simply added, so together they can reflect more than they receive.
 */
public final class CookTorrance implements ReflectionModel {
    private static final Parameter<Vec3> SPECULAR =
            Parameter.color("specular", 0.04, "Reflectance at normal incidence, F0");
    private static final Parameter<Scalar> ROUGHNESS = Parameter.number("roughness", 0.3, "RMS slope of the facets")
            .between(0, 1)
            .as(Gloss.SLOPE);

    @Override
    public String name() {
        return "cook-torrance";
    }

    @Override
    public String description() {
        return "Matte with a microfacet highlight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, SPECULAR, ROUGHNESS);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Lambert.diffuse(surface, at).add(specular(surface, at));
    }

    @Override
    public Vec3 specular(Surface surface, Directions at) {
        Scalar lobe =
                Microfacets.beckmannDistribution(at, surface.get(ROUGHNESS)).mul(Microfacets.vCavityVisibility(at));
        return Microfacets.schlickFresnel(surface.get(SPECULAR), at.vDotH()).mul(lobe.mul(at.nDotL()));
    }

    @Override
    public boolean isReciprocal() {
        return true;
    }

    @Override
    public Optional<Lobe> lobe(Surface surface) {
        Vec3 normal = surface.point().normal();
        Vec3 view = surface.point().view();
        Scalar slope = surface.get(ROUGHNESS);
        // However low the eye, the facets that it sees lean toward it by about their slope.
        Scalar cosine = normal.dot(view).abs().max(slope.mul(0.5));
        return Optional.of(Lambert.lobeWith(
                surface,
                new MirroredLobe(new BeckmannFacets(normal, slope), normal, view),
                Microfacets.schlickFresnel(surface.get(SPECULAR), cosine)));
    }
}
