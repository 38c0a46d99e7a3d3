package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/**
 * The coat of OpenPBR, which also darkens what lies under it.
 *
 * @param color the square of its transmittance at normal incidence
 * @param darkening 1 for the physical effect, 0 for none
 */
record OpenPbrCoat(Varnish varnish, Vec3 color, Scalar darkening) {
    private static final Parameter<Scalar> WEIGHT = Parameter.number(
                    "coatWeight", 0, "Share of the surface that is coated")
            .between(0, 1);
    private static final Parameter<Vec3> COLOR =
            Parameter.color("coatColor", 1, "Tint of what lies under the coat").between(0, 1);
    private static final Parameter<Scalar> ROUGHNESS =
            Parameter.number("coatRoughness", 0, "Roughness of the coat").between(0, 1);
    private static final Parameter<Scalar> ANISOTROPY = Parameter.number(
                    "coatRoughnessAnisotropy", 0, "How far its highlight stretches along the tangent")
            .between(0, 1);
    private static final Parameter<Scalar> IOR =
            Parameter.number("coatIor", 1.6, "Index of refraction of the coat").atLeast(1);
    private static final Parameter<Scalar> DARKENING = Parameter.number(
                    "coatDarkening", 1, "How much reflections inside the coat darken the base")
            .between(0, 1);
    private static final Parameter<List<TextureMap>> NORMALS =
            Parameter.map("coatNormalMap", "Tangent-space normals of the coat");
    static final List<Parameter<?>> PARAMETERS = List.of(WEIGHT, COLOR, ROUGHNESS, ANISOTROPY, IOR, DARKENING, NORMALS);

    /** Cosines and weights of the four-point Gauss-Legendre rule from 0 to 1. */
    private static final double[][] QUADRATURE = {
        {0.0694318, 0.1739274}, {0.3300095, 0.3260726}, {0.6699905, 0.3260726}, {0.9305682, 0.1739274}
    };

    static Optional<OpenPbrCoat> of(Surface surface) {
        if (!surface.has(WEIGHT)) {
            return Optional.empty();
        }
        SurfacePoint smooth = surface.point().withNormal(surface.point().smoothNormal());
        GgxFacets facets = new GgxFacets(
                smooth.withNormal(surface.pattern(surface.get(NORMALS)).normal(smooth, Scalar.ONE)),
                surface.get(ROUGHNESS),
                Optional.of(ANISOTROPY).filter(surface::has).map(surface::get),
                surface.resources());
        return Optional.of(new OpenPbrCoat(
                new Varnish(facets, surface.get(IOR), surface.get(WEIGHT)),
                surface.get(COLOR),
                surface.get(DARKENING)));
    }

    /** Returns the factor on light that the base gives off. */
    Vec3 undarkened() {
        return varnish.passed(color);
    }

    /** Returns the factor on what the base reflects. The coat's underside sends the share K of that back to it. */
    Vec3 passed(OpenPbrBase base) {
        Scalar ior = varnish.ior();
        Scalar meanFresnel = Scalar.ZERO;
        for (double[] node : QUADRATURE) {
            meanFresnel = meanFresnel.add(
                    Microfacets.dielectricFresnel(ior, Scalar.of(node[0])).mul(2 * node[0] * node[1]));
        }
        Scalar k = Microfacets.dielectricFresnel(ior, varnish.facets().nDotV())
                .mix(meanFresnel.oneMinus().div(ior.square()).oneMinus(), base.apparentRoughness())
                .clamp(0, 0.999);
        Vec3 darkened =
                base.frontAlbedo().map(albedo -> k.oneMinus().div(albedo.mul(k).oneMinus()));
        return undarkened().mul(Vec3.ONE.mix(darkened, varnish.amount().mul(darkening)));
    }
}
