package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.MaterialPoint;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;
import java.util.Optional;
import java.util.stream.Stream;

/** The shares of even light that a material reflects toward the eye, found by lighting it with test environments. */
final class Reflectance {
    /** An albedo comes from a table or a fit. Up to this it may really be 1, and the model is left exactly as it is. */
    private static final double PERHAPS_ONE = 1.015;

    private static final double SURELY_MORE = 1.03;

    private Reflectance() {}

    /** Returns the factor that keeps a material from reflecting more than it receives. One for all channels keeps the hue. */
    static Scalar limit(Vec3 total) {
        Scalar albedo = total.reduce(Scalar::max);
        return Scalar.ONE
                .mix(albedo, albedo.smoothstep(Scalar.of(PERHAPS_ONE), Scalar.of(SURELY_MORE)))
                .reciprocal();
    }

    static Vec3 total(MaterialPoint at) {
        return at.albedo().orElseGet(() -> guessMatte(at));
    }

    /** A model's shortcut for environments may reflect a few percent more than the model, which a white room multiplies. */
    static Vec3 matte(MaterialPoint at) {
        Vec3 matte = part(at, false).orElseGet(() -> guessMatte(at));
        return at.albedo()
                .map(total -> total.sub(mirror(at)))
                .map(most -> Vec3.generate(i ->
                        matte.components().get(i).min(most.components().get(i).max(0))))
                .orElse(matte);
    }

    static Vec3 mirror(MaterialPoint at) {
        return part(at, true).orElse(Vec3.ZERO);
    }

    private static Optional<Vec3> part(MaterialPoint at, boolean sharp) {
        Vec3 mirrored = at.point().view().mirrorAbout(at.point().normal());
        return at.reflectFitted(new EvenSky(sharp, Optional.of(mirrored)))
                .or(() -> at.reflectEnvironment(new EvenSky(sharp, Optional.empty())));
    }

    /** Lights a model that could not be fitted from three sides at 45 degrees. The darkest is away from any highlight. */
    private static Vec3 guessMatte(MaterialPoint at) {
        Vec3 normal = at.point().normal();
        Vec3 side = at.point()
                .view()
                .cross(normal)
                .add(normal.perpendicular().mul(1e-4))
                .normalize();
        Vec3 ahead = side.cross(normal).mul(Math.sqrt(0.75));
        return Stream.of(side, ahead.sub(side.div(2)), ahead.add(side.div(2)).negate())
                .map(lean -> at.reflect(normal.add(lean).mul(Math.sqrt(0.5))))
                .reduce((one, other) ->
                        one.luminance().lessThan(other.luminance()).select(one, other))
                .orElseThrow()
                .mul(Math.PI * Math.sqrt(2));
    }

    /**
     * A white sky that only sharp lobes see, or only the others.
     *
     * @param mirrored the mirror direction, if lobes may lie elsewhere
     */
    private record EvenSky(boolean sharp, Optional<Vec3> mirrored) implements Environment {
        @Override
        public Vec3 diffuse(Vec3 normal) {
            return sharp ? Vec3.ZERO : Vec3.ONE;
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            // A lobe counts as at least as rough as the facets that would mirror the eye toward it.
            Scalar apparent = mirrored.map(axis ->
                            roughness.max(direction.sub(axis).length().div(2).sqrt()))
                    .orElse(roughness);
            Scalar wide = apparent.smoothstep(Scalar.of(0.15), Scalar.of(0.35));
            return Vec3.all(sharp ? wide.oneMinus() : wide);
        }
    }
}
