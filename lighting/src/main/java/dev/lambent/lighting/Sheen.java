package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.lobe.HorizonLobe;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Resources;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * KHR_materials_sheen: fibres that stand up from cloth, with the distribution of Conty and Kulla (2017) and the
 * visibility of Neubelt and Pettineo (2013). What lies under them gets the light that they do not reflect.
 *
 * <p>At grazing angles that lobe reflects up to six times what it receives, so it is divided by the greater of its albedos
 * toward light and eye where that exceeds 1.
 *
 * @param under what they cover
 * @param color their colour
 * @param roughness how far they lean
 * @param resources where the table of their albedos is kept
 */
record Sheen(Layers under, Vec3 color, Scalar roughness, Resources resources) implements Layers {
    private static final Parameter<Vec3> COLOR = Parameter.color("sheenColor", 0, "Colour of the fibres of cloth");
    private static final Parameter<Scalar> ROUGHNESS =
            Parameter.number("sheenRoughness", 0, "How far the fibres lean").between(0, 1);
    static final List<Parameter<?>> PARAMETERS = List.of(COLOR, ROUGHNESS);

    static Layers over(Layers under, Surface surface) {
        return surface.has(COLOR)
                ? new Sheen(
                        under,
                        surface.get(COLOR),
                        surface.get(ROUGHNESS).max(SheenAlbedo.LEAST_ROUGHNESS),
                        surface.resources())
                : under;
    }

    private static Scalar lobe(Directions at, Scalar roughness) {
        Scalar exponent = roughness.square().reciprocal();
        Scalar distribution = at.nDotH()
                .square()
                .oneMinus()
                .pow(exponent.mul(0.5))
                .mul(exponent.add(2))
                .div(2 * Math.PI);
        return distribution
                .mul(at.nDotL())
                .div(at.nDotL().add(at.nDotV()).sub(at.nDotL().mul(at.nDotV())).mul(4));
    }

    private SheenAlbedo albedo(Scalar cosine) {
        return SheenAlbedo.of(resources, cosine, roughness);
    }

    private Scalar greaterAlbedo(Directions at) {
        return albedo(at.nDotV()).raw().max(albedo(at.nDotL()).raw());
    }

    private Scalar left(Scalar albedo) {
        return color.reduce(Scalar::max).mul(albedo).oneMinus().max(0);
    }

    private Scalar left(Directions at) {
        return left(greaterAlbedo(at).min(1));
    }

    @Override
    public Vec3 diffuse(Directions at) {
        return under.diffuse(at).mul(left(at));
    }

    @Override
    public Vec3 specular(Directions at) {
        return under.specular(at)
                .mul(left(at))
                .add(color.mul(lobe(at, roughness).div(greaterAlbedo(at).max(1))));
    }

    private Scalar reflected(Surface surface) {
        return albedo(nDotV(surface)).limited();
    }

    private Scalar left(Surface surface) {
        return left(albedo(nDotV(surface)).raw().min(1));
    }

    private static Scalar nDotV(Surface surface) {
        return surface.point().normal().dot(surface.point().view()).abs();
    }

    @Override
    public Vec3 reflect(Surface surface, Environment environment) {
        return under.reflect(surface, environment)
                .mul(left(surface))
                .add(environment.diffuse(surface.point().normal()).mul(color).mul(reflected(surface)));
    }

    @Override
    public WeightedLobe lobe(Surface surface) {
        Lobe fibres = new HorizonLobe(surface.point().normal(), roughness.mul(3));
        // Where upright fibres reflect little, they do so in few directions, which need more than their share of paths.
        return under.lobe(surface)
                .times(left(surface).max(0.1))
                .plus(WeightedLobe.of(
                        fibres, color.mul(reflected(surface).sqrt().max(0.01))));
    }

    @Override
    public Vec3 albedo(Surface surface) {
        return under.albedo(surface).mul(left(surface)).add(color.mul(reflected(surface)));
    }

    @Override
    public Vec3 transmittance(Surface surface) {
        return under.transmittance(surface).mul(left(surface));
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        return under.multipleScattering(surface).mul(left(surface));
    }
}
