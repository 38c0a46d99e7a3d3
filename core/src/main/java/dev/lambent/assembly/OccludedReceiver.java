package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.occlusion.Visibility;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Sunlit;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/**
 * A receiver that sees only some of a sky. Where the sky is hidden, it sees the surfaces that hide it.
 *
 * @param open the receiver under the whole sky
 * @param albedo that of those surfaces
 */
record OccludedReceiver(Receiver open, Visibility visibility, Vec3 albedo) implements Receiver {
    /** The uniforms with the mean radiance of the occluded skies, for a sky of colour and intensity 1. */
    static final String MEAN = "meanSky";

    /** Those with the same of the soft directional lights. */
    static final String LAMPS = "meanLamps";

    // These three are fitted to path-traced pictures of models in the studio.

    /** The light of a lamp on the surfaces around a point that it reaches, over its mean. Facing it gives 4. */
    private static final double LAMP_GAIN = 2.7;

    /** How much darker a surface is on the side that is turned away from the brighter sky. */
    private static final double CONTRAST = 0.4;

    /** The albedo around a texel over its own. Bounces matter most to bright texels, whose surroundings are darker. */
    private static final double AROUND_TEXEL = 0.65;

    /** Estimates the albedo of the surfaces that a point sees. */
    static Vec3 albedoAround(MappedSurface surface) {
        return surface.color().mul(surface.material.hasColorMap() ? AROUND_TEXEL : 1);
    }

    @Override
    public SurfacePoint point() {
        return open.point();
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        return open.reflect(toLight).mul(visibility.withBounces(albedo));
    }

    @Override
    public boolean wraps() {
        return open.wraps();
    }

    @Override
    public Vec3 ambient() {
        return open.ambient().mul(visibility.withBounces(albedo));
    }

    @Override
    public Smoothness smoothness() {
        Smoothness plain = open.smoothness();
        return new Smoothness(
                plain.matte().map(matte -> matte.mul(visibility.withBounces(albedo))),
                plain.aboutMirror(),
                plain.elsewhere());
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        Vec3 indirect = visibility.bounced(albedo).mul(lightAround(environment.diffuse(point().normal())));
        return open.reflectEnvironment(new Occluded(environment, visibility, indirect));
    }

    /** Estimates the direct light on the surfaces that hide the sky, given what the point would get under all of it. */
    private Vec3 lightAround(Vec3 unoccluded) {
        // Surfaces that are near each other get much the same light, though they face other ways.
        Vec3 light = unoccluded
                .mul(visibility.diffuse())
                .add(uniform(MEAN).mul(visibility.around()))
                .mul(0.5)
                .add(uniform(LAMPS).mul(visibility.lamps().mul(LAMP_GAIN)));
        // What hides the bright side of the sky shows its own dark side.
        Scalar hiddenOverMean = unoccluded
                .luminance()
                .mul(visibility.diffuse().oneMinus())
                .div(uniform(MEAN).luminance().mul(visibility.even().oneMinus()).max(1e-9));
        return light.mul(hiddenOverMean.oneMinus().mul(CONTRAST).add(1).max(0.2));
    }

    private static Vec3 uniform(String name) {
        return Vec3.generate(component -> Programs.uniform(name, component));
    }

    /** The indirect light is the cosine-weighted mean radiance of the surfaces around, over all directions. */
    private record Occluded(Environment open, Visibility visibility, Vec3 indirect) implements Sunlit {
        @Override
        public Vec3 diffuse(Vec3 normal) {
            return open.diffuse(normal).mul(visibility.diffuse()).add(indirect);
        }

        @Override
        public Vec3 specular(Vec3 direction, Scalar roughness) {
            return underLobe(open.specular(direction, roughness), roughness.square());
        }

        @Override
        public Vec3 bell(Vec3 direction, Scalar deviation) {
            return underLobe(open.bell(direction, deviation), deviation.min(1));
        }

        /** A lobe of width 1 is as wide as the cosine. */
        private Vec3 underLobe(Vec3 sky, Scalar width) {
            Vec3 surfaces = indirect.div(visibility.even().oneMinus().max(0.02));
            return surfaces.mix(sky, visibility.specular().mix(visibility.diffuse(), width));
        }

        @Override
        public List<Sun> suns() {
            return open instanceof Sunlit split
                    ? split.suns().stream()
                            .map(sun -> new Sun(
                                    sun.direction(), sun.irradiance().mul(visibility.diffuse()), sun.deviation()))
                            .toList()
                    : List.of();
        }

        @Override
        public Environment sky() {
            return open instanceof Sunlit split ? new Occluded(split.sky(), visibility, indirect) : this;
        }
    }
}
