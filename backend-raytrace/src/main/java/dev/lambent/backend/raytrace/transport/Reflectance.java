package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.MaterialPoint;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;
import dev.lambent.surface.SurfacePoint;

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

    static Vec3 matte(MaterialPoint at) {
        return at.reflectEnvironment(new EvenSky(at, false)).orElseGet(() -> guessMatte(at));
    }

    static Vec3 mirror(MaterialPoint at) {
        return at.reflectEnvironment(new EvenSky(at, true)).orElse(Vec3.ZERO);
    }

    /** Lights a model that could not be fitted from the side, away from its highlights. */
    private static Vec3 guessMatte(MaterialPoint at) {
        SurfacePoint point = at.point();
        Vec3 side = point.view()
                .cross(point.normal())
                .add(point.normal().perpendicular().mul(1e-4));
        return at.reflect(point.normal().add(side.normalize()).normalize()).mul(Math.PI * Math.sqrt(2));
    }

    /** A white sky that only sharp lobes in the mirror direction see, or only the others. */
    private record EvenSky(MaterialPoint at, boolean sharp) implements Environment {
        @Override
        public Vec3 diffuse(Vec3 normal) {
            return sharp ? Vec3.ZERO : Vec3.ONE;
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            // A fitted lobe may lie anywhere. It counts as rough as the facets that would mirror the eye toward it.
            Scalar slope = direction
                    .sub(at.point().view().mirrorAbout(at.point().normal()))
                    .length()
                    .div(2);
            Scalar apparent = at.isFitted() ? roughness.max(slope.sqrt()) : roughness;
            Scalar wide = apparent.smoothstep(Scalar.of(0.15), Scalar.of(0.35));
            return Vec3.all(sharp ? wide.oneMinus() : wide);
        }
    }
}
