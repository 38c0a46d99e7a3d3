package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import dev.lambent.surface.Transmission;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The metallic-roughness model of glTF 2.0, appendix B, with the Khronos extensions; one whose first parameter is not set costs nothing. It does not claim to be physical: by that formula a white
 * dielectric reflects more than it receives at grazing angles.
 */
public final class Pbr extends MetallicRoughnessModel {
    private static final Parameter<Vec3> BASE_COLOR = Parameter.color("baseColor", 0.8, "Colour of the surface");
    private static final Parameter<Scalar> METALLIC = Parameter.number(
                    "metallic", 0, "0 is a dielectric and 1 is a metal")
            .between(0, 1);

    private static final Parameter<Scalar> SPECULAR = Parameter.number(
                    "specular", 1, "Strength of a dielectric's highlight")
            .between(0, 1);
    private static final Parameter<Vec3> SPECULAR_COLOR =
            Parameter.color("specularColor", 1, "Tint of a dielectric's highlight, seen from the front");
    private static final Parameter<Scalar> DIFFUSE_TRANSMISSION = Parameter.number(
                    "diffuseTransmission", 0, "Share of the base that scatters light through, as a leaf or paper does")
            .between(0, 1);
    private static final Parameter<Vec3> DIFFUSE_TRANSMISSION_COLOR =
            Parameter.color("diffuseTransmissionColor", 1, "Colour of the light that is scattered through");
    private static final List<Parameter<?>> PARAMETERS = Stream.of(
                    List.<Parameter<?>>of(BASE_COLOR, METALLIC, ROUGHNESS, SPECULAR, SPECULAR_COLOR),
                    Glass.PARAMETERS,
                    List.<Parameter<?>>of(DIFFUSE_TRANSMISSION, DIFFUSE_TRANSMISSION_COLOR),
                    Clearcoat.PARAMETERS,
                    Sheen.PARAMETERS,
                    ThinFilm.PARAMETERS,
                    Anisotropy.PARAMETERS)
            .flatMap(List::stream)
            .toList();

    @Override
    public String name() {
        return "pbr";
    }

    @Override
    public String description() {
        return "Metallic-roughness, as in glTF";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PARAMETERS;
    }

    @Override
    Layers material(Surface surface) {
        return material(surface, surface.get(BASE_COLOR), surface.get(Glass.TRANSMISSION));
    }

    private static Layers material(Surface surface, Vec3 color, Scalar passing) {
        MetallicRoughness.Dielectric dielectric = new MetallicRoughness.Dielectric(
                surface.get(SPECULAR_COLOR).mul(Glass.f0(surface)).saturate(),
                surface.get(SPECULAR),
                passing,
                surface.get(Glass.TRANSMISSION)
                        .oneMinus()
                        .mul(surface.get(DIFFUSE_TRANSMISSION).oneMinus()));
        Layers base = new MetallicRoughness(
                        color,
                        surface.get(METALLIC),
                        surface.get(ROUGHNESS),
                        dielectric,
                        ThinFilm.of(surface),
                        Anisotropy.of(surface))
                .stretchedBy(surface);
        return Clearcoat.over(Sheen.over(base, surface), surface);
    }

    /** A clearcoat's Fresnel term depends on the eye alone. All other layers are reciprocal. */
    @Override
    public boolean isReciprocal() {
        return false;
    }

    @Override
    public Optional<Transmission> transmit(Surface surface) {
        return surface.has(Glass.TRANSMISSION)
                ? Optional.of(Glass.through(surface, material(surface).transmittance(surface), surface.get(ROUGHNESS)))
                : Optional.empty();
    }

    /** KHR_materials_diffuse_transmission. It takes its share of what is not glass, and passes the same coats. */
    @Override
    public Optional<Vec3> transmitDiffusely(Surface surface) {
        if (!surface.has(DIFFUSE_TRANSMISSION)) {
            return Optional.empty();
        }
        Scalar share = surface.get(DIFFUSE_TRANSMISSION)
                .mul(surface.get(Glass.TRANSMISSION).oneMinus());
        return Optional.of(material(surface, surface.get(DIFFUSE_TRANSMISSION_COLOR), share)
                .transmittance(surface)
                .mul(Glass.Volume.of(surface).kept(surface.point())));
    }
}
