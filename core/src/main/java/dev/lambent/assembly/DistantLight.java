package dev.lambent.assembly;

import dev.lambent.expr.Programs;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.LightSource;
import dev.lambent.light.ShadowOrigin;
import dev.lambent.math.Vector3;
import dev.lambent.occlusion.Sky;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Program;
import dev.lambent.scene.Values;
import dev.lambent.surface.Sunlit;
import java.util.ArrayList;
import java.util.List;

/**
 * A light from beyond every object whose shadows are too soft for one shadow map, measured for the package {@code occlusion}.
 *
 * @param sky its light by direction
 * @param mean its radiance, averaged over all directions, if it is all around
 * @param meanOfLamps the same if it is parallel
 * @param strength its colour times its intensity if it is all around, else zero
 */
record DistantLight(Sky sky, Vector3 mean, Vector3 meanOfLamps, Vector3 strength) {
    static final DistantLight NONE = new DistantLight(Sky.DARK, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);

    /** The cosine of the angle within which a {@link LightMeter} spreads a sun. */
    private static final double GLARE = 0.8;

    private static final Vector3 LUMINANCE = new Vector3(0.2126, 0.7152, 0.0722);
    private static final String DIRECTION = "toSky";

    /** How a light is distant. */
    enum Kind {
        /** It is not, or its shadows are sharp. */
        NONE,
        /** It comes from all around. */
        SKY,
        /** It is parallel, with a spread. */
        LAMP;

        static Kind of(LightSource source, Arguments light) {
            return Guard.call(
                    source,
                    () -> source.shadowOrigin(light)
                            .map(origin -> origin.isParallel() && !isZero(origin.halfAngle()) ? LAMP : NONE)
                            .orElse(source.surrounds() ? SKY : NONE));
        }

        private static boolean isZero(Scalar value) {
            return value.isConstant() && value.evaluate()[0] == 0;
        }

        /** Returns the kind of a light that casts shadows. */
        static Kind ofShadows(LightSource source, Arguments light) {
            return light.get(CommonParameters.SHADOWS) ? of(source, light) : NONE;
        }
    }

    DistantLight plus(DistantLight other) {
        return new DistantLight(
                sky.plus(other.sky),
                mean.add(other.mean),
                meanOfLamps.add(other.meanOfLamps),
                strength.add(other.strength));
    }

    /** Measures a light whose kind is not {@link Kind#NONE}. */
    record Of(LightSource source, Values values, CompileContext context) implements Derivation<DistantLight> {
        @Override
        public DistantLight compute() {
            Binder binder = new Binder(context);
            Arguments light = new BoundArguments(values, binder);
            Vec3 strength = light.get(CommonParameters.COLOR).mul(light.get(CommonParameters.INTENSITY));
            return Guard.call(
                    source,
                    () -> Kind.of(source, light) == Kind.SKY
                            ? ofSky(light, strength, binder)
                            : ofLamp(light, strength, binder));
        }

        private DistantLight ofLamp(Arguments light, Vec3 strength, Binder binder) {
            ShadowOrigin origin = source.shadowOrigin(light).orElseThrow();
            Vec3 toLight = origin.axis().normalize().negate();
            Vector3 facing =
                    plain(source.illuminate(light, new LightMeter(toLight)).mul(strength), binder);
            Sky.Sun lamp = new Sky.Sun(
                    plain(toLight, binder),
                    Math.toRadians(plain(Vec3.all(origin.halfAngle()), binder).x()),
                    Math.PI * Math.max(0, facing.dot(LUMINANCE)));
            List<Sky.Sun> lamps = lamp.direction().length() > 0 ? List.of(lamp) : List.of();
            return new DistantLight(
                    new Sky(Sky.DARK.radiance(), List.of(), lamps), Vector3.ZERO, facing.mul(0.25), Vector3.ZERO);
        }

        private DistantLight ofSky(Arguments light, Vec3 strength, Binder binder) {
            LightMeter meter = new LightMeter(Vec3.generate(axis -> Programs.input(DIRECTION, axis)));
            Program program =
                    Programs.of(source.illuminate(light, meter).mul(strength).components());
            Evaluator evaluator = new Evaluator(program.bind(binder.bindings().build()));
            List<Vector3> directions = Sky.directions();
            List<Double> radiance = new ArrayList<>();
            Vector3 sum = Vector3.ZERO;
            for (Vector3 direction : directions) {
                double[] xyz = {direction.x(), direction.y(), direction.z()};
                Vector3 rgb = vector(evaluator.evaluate(input -> xyz[input.component()]));
                radiance.add(Math.max(0, rgb.dot(LUMINANCE)));
                sum = sum.add(rgb);
            }
            List<Sky.Sun> suns = new ArrayList<>();
            for (Sunlit.Sun sun : meter.suns()) {
                Vector3 toSun = plain(sun.direction(), binder);
                suns.add(new Sky.Sun(
                        toSun,
                        2 * plain(Vec3.all(sun.deviation()), binder).x(),
                        Math.max(
                                0, plain(sun.irradiance().mul(strength), binder).dot(LUMINANCE))));
                removeGlare(toSun, radiance);
            }
            return new DistantLight(
                    new Sky(radiance, suns, List.of()),
                    sum.mul(1.0 / directions.size()),
                    Vector3.ZERO,
                    plain(strength, binder));
        }
    }

    /** Dims the directions around a sun to the brightest of the others, since it is counted apart. */
    private static void removeGlare(Vector3 toSun, List<Double> radiance) {
        double brightest = 0;
        for (int i = 0; i < radiance.size(); i++) {
            brightest = Sky.directions().get(i).dot(toSun) < GLARE ? Math.max(brightest, radiance.get(i)) : brightest;
        }
        for (int i = 0; i < radiance.size(); i++) {
            radiance.set(i, Math.min(brightest, radiance.get(i)));
        }
    }

    private static Vector3 plain(Vec3 value, Binder binder) {
        return vector(new Evaluator(
                        Programs.of(value.components()).bind(binder.bindings().build()))
                .evaluate());
    }

    private static Vector3 vector(float[] xyz) {
        return new Vector3(xyz[0], xyz[1], xyz[2]);
    }
}
