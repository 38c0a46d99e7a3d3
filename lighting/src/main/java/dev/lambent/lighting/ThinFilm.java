package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.lighting.microfacet.Microfacets;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import java.util.List;
import java.util.Optional;

/**
 * KHR_materials_iridescence: interference in a thin film, by Belcour and Barla (2017), to the second order.
 *
 * @param amount how much of the surface the film covers
 * @param ior its index of refraction
 * @param thickness in nanometres
 */
record ThinFilm(Scalar amount, Scalar ior, Scalar thickness) {
    private static final Parameter<Scalar> AMOUNT = Parameter.number(
                    "iridescence", 0, "Share of the surface under a thin film")
            .between(0, 1);
    private static final Parameter<Scalar> IOR = Parameter.number(
                    "iridescenceIor", 1.3, "Index of refraction of the film")
            .atLeast(1);
    private static final Parameter<Scalar> THINNEST = Parameter.number(
                    "iridescenceThinnest", 100, "The film's thickness at 0, in nanometres")
            .atLeast(0);
    private static final Parameter<Scalar> THICKEST = Parameter.number(
                    "iridescenceThickest", 400, "The film's thickness at 1, in nanometres")
            .atLeast(0);
    private static final Parameter<Scalar> THICKNESS = Parameter.number(
                    "iridescenceThickness", 1, "From the thinnest to the thickest")
            .between(0, 1);
    static final List<Parameter<?>> PARAMETERS = List.of(AMOUNT, IOR, THINNEST, THICKEST, THICKNESS);

    /** The paper's Gaussian fit of the eye's X, Y and Z in frequency: channel, height, centre and variance, per nanometre. */
    private static final double[][] SENSITIVITY = {
        {0, 5.4856e-13, 1.6810e-3, 4.3278e-9},
        {0, 9.7470e-14, 2.2399e-3, 4.5282e-9},
        {1, 4.4201e-13, 1.7953e-3, 9.3046e-9},
        {2, 5.2481e-13, 2.2084e-3, 6.6121e-9}
    };

    private static final double AREA_OF_Y = 1.0685e-16;

    static Optional<ThinFilm> of(Surface surface) {
        return surface.has(AMOUNT)
                ? Optional.of(new ThinFilm(
                        surface.get(AMOUNT),
                        surface.get(IOR),
                        surface.get(THINNEST).mix(surface.get(THICKEST), surface.get(THICKNESS))))
                : Optional.empty();
    }

    /** Returns the F0 from which Schlick's formula gives, at this angle, what the film on a base reflects. */
    Vec3 apparentF0(Vec3 baseF0, Scalar cosine) {
        Scalar grazing = cosine.oneMinus().saturate().pow(5).min(0.999);
        Vec3 f0 = reflectance(baseF0, cosine.saturate())
                .add(grazing.negate())
                .div(grazing.oneMinus())
                .saturate();
        return baseF0.mix(f0, presence());
    }

    /** Returns how much of the surface it covers. A film that has no thickness is not there. */
    Scalar presence() {
        return amount.mul(thickness.div(10).saturate());
    }

    private Vec3 reflectance(Vec3 baseF0, Scalar cosine) {
        Scalar inside =
                cosine.square().oneMinus().div(ior.square()).oneMinus().max(0).sqrt();
        Vec3 baseIor = baseF0.map(f0 -> f0.clamp(0, 0.9999).sqrt())
                .map(root -> root.add(1).div(root.oneMinus()));
        Vec3 top = Microfacets.schlickFresnel(Vec3.all(f0Between(ior, Scalar.ONE)), cosine);
        Vec3 bottom = Microfacets.schlickFresnel(baseIor.map(own -> f0Between(own, ior)), inside);
        Vec3 passed = Vec3.ONE.sub(top);
        Vec3 roundTrip = top.mul(bottom).map(value -> value.clamp(1e-5, 0.9999));
        Vec3 echoes = passed.mul(passed).mul(bottom).div(Vec3.ONE.sub(roundTrip));
        // Each reflection off a thinner medium adds half a turn, and the one under the top always does.
        Vec3 sign = baseIor.map(own -> own.lessThan(ior).select(1, -1));
        Scalar path = ior.mul(thickness).mul(inside).mul(2).min(1e4);
        Vec3 amplitude = echoes.sub(passed).mul(roundTrip.map(Scalar::sqrt));
        Vec3 first = amplitude.mul(seen(path, sign));
        Vec3 second = amplitude.mul(roundTrip.map(Scalar::sqrt)).mul(seen(path.mul(2), Vec3.ONE));
        return top.add(echoes).add(first.add(second).mul(2));
    }

    private static Scalar f0Between(Scalar one, Scalar other) {
        return one.sub(other).div(one.add(other)).square();
    }

    /** Returns the colour of a spectrum that ripples with a difference in path. */
    private static Vec3 seen(Scalar path, Vec3 sign) {
        Scalar phase = path.mul(2 * Math.PI);
        Vec3 xyz = Vec3.ZERO;
        for (double[] bump : SENSITIVITY) {
            Scalar value = phase.mul(bump[2])
                    .cos()
                    .mul(phase.square().mul(-bump[3]).exp())
                    .mul(bump[1] * Math.sqrt(2 * Math.PI * bump[3]) / AREA_OF_Y);
            xyz = xyz.add(Vec3.generate(channel -> channel == (int) bump[0] ? value : Scalar.ZERO));
        }
        xyz = xyz.mul(sign);
        return Vec3.of(
                xyz.dot(Vec3.of(3.2404542, -1.5371385, -0.4985314)),
                xyz.dot(Vec3.of(-0.9692660, 1.8760108, 0.0415560)),
                xyz.dot(Vec3.of(0.0556434, -0.2040259, 1.0572252)));
    }
}
