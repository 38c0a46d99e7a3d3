package dev.lambent.lighting;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.image.Wrap;
import dev.lambent.lighting.lobe.HorizonLobe;
import dev.lambent.lighting.lobe.WeightedLobe;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Parameter;
import dev.lambent.program.Evaluator;
import dev.lambent.surface.Directions;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * KHR_materials_sheen: fibres that stand up from cloth, with the distribution of Conty and Kulla (2017) and the
 * visibility of Neubelt and Pettineo (2013). What lies under them gets the light that they do not reflect.
 *
 * @param under what they cover
 * @param color their colour
 * @param roughness how far they lean
 * @param albedos the table of {@link Albedos}
 */
record Sheen(Layers under, Vec3 color, Scalar roughness, Sampler albedos) implements Layers {
    private static final Parameter<Vec3> COLOR = Parameter.color("sheenColor", 0, "Colour of the fibres of cloth");
    private static final Parameter<Scalar> ROUGHNESS =
            Parameter.number("sheenRoughness", 0, "How far the fibres lean").between(0, 1);
    static final List<Parameter<?>> PARAMETERS = List.of(COLOR, ROUGHNESS);

    /** Below this the lobe is thinner than a pixel at any size. */
    private static final double LEAST_ROUGHNESS = 0.07;

    private static final int SIZE = 16;

    static Layers over(Layers under, Surface surface) {
        return surface.has(COLOR)
                ? new Sheen(
                        under,
                        surface.get(COLOR),
                        surface.get(ROUGHNESS),
                        surface.resources().sampler(surface.resources().derive(new Albedos()), Wrap.CLAMP, Wrap.CLAMP))
                : under;
    }

    private static Scalar lobe(Directions at, Scalar roughness) {
        Scalar exponent = roughness.max(LEAST_ROUGHNESS).square().reciprocal();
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

    private Scalar albedo(Scalar cosine) {
        return albedos.interpolate(
                        Vec2.of(cosine, roughness)
                                .saturate()
                                .mul((SIZE - 1.0) / SIZE)
                                .add(0.5 / SIZE),
                        Scalar.ZERO)
                .x();
    }

    private Scalar left(Scalar albedo) {
        return color.reduce(Scalar::max).mul(albedo).oneMinus().max(0);
    }

    private Scalar left(Directions at) {
        return left(albedo(at.nDotV()).max(albedo(at.nDotL())));
    }

    @Override
    public Vec3 diffuse(Directions at) {
        return under.diffuse(at).mul(left(at));
    }

    @Override
    public Vec3 specular(Directions at) {
        return under.specular(at).mul(left(at)).add(color.mul(lobe(at, roughness)));
    }

    private Scalar albedo(Surface surface) {
        return albedo(surface.point().normal().dot(surface.point().view()).abs());
    }

    @Override
    public Vec3 reflect(Surface surface, Environment environment) {
        return under.reflect(surface, environment)
                .mul(left(albedo(surface)))
                .add(environment.diffuse(surface.point().normal()).mul(color).mul(albedo(surface)));
    }

    @Override
    public WeightedLobe lobe(Surface surface) {
        Lobe fibres = new HorizonLobe(
                surface.point().normal(), roughness.max(LEAST_ROUGHNESS).mul(3));
        // The table is too coarse to be trusted where it is nearly 0.
        return under.lobe(surface)
                .plus(WeightedLobe.of(fibres, color.mul(albedo(surface).max(0.01))));
    }

    @Override
    public Vec3 transmittance(Surface surface) {
        return under.transmittance(surface).mul(left(albedo(surface)));
    }

    /** The share of even light that white fibres reflect. Columns run over N·V, and rows over roughness. */
    private record Albedos() implements Derivation<Texture> {
        private static final int RINGS = 12;
        private static final int SPOKES = 8;

        @Override
        public Texture compute() {
            Scalar cosine = Programs.input("at", 0);
            Vec3 view = Vec3.of(cosine.square().oneMinus().sqrt(), Scalar.ZERO, cosine);
            Scalar sum = Scalar.ZERO;
            for (int i = 0; i < RINGS * SPOKES; i++) {
                double z = (i % RINGS + 0.5) / RINGS;
                double azimuth = Math.PI * (Math.floorDiv(i, RINGS) + 0.5) / SPOKES;
                Vec3 light = Vec3.of(
                        Math.sqrt(1 - z * z) * StrictMath.cos(azimuth),
                        Math.sqrt(1 - z * z) * StrictMath.sin(azimuth),
                        z);
                sum = sum.add(lobe(Directions.of(Vec3.of(0, 0, 1), light, view), Programs.input("at", 1)));
            }
            Evaluator integral = new Evaluator(
                    Programs.of(List.of(sum.mul(2 * Math.PI / (RINGS * SPOKES)).min(1)))
                            .bind());
            float[] values = new float[SIZE * SIZE];
            for (int entry = 0; entry < values.length; entry++) {
                int[] place = {entry % SIZE, entry / SIZE};
                values[entry] = integral.evaluate(input -> place[input.component()] / (SIZE - 1.0))[0];
            }
            return Texture.of(Image.ofGray(SIZE, SIZE, values));
        }
    }

    @Override
    public Vec3 multipleScattering(Surface surface) {
        return under.multipleScattering(surface).mul(left(albedo(surface)));
    }
}
