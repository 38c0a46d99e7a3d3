package dev.lambent.lighting.environment;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Integrates any reflection model under an environment, with fixed directions and so without noise.
 *
 * <p>The BRDF is split in two. Its peak is what rises, near the mirror direction, above its value 9 degrees away in
 * the halfway vector. That is summed over rings of halfway vectors, each reading the environment blurred to the
 * spacing of its ring. The rest varies slowly, and is lit by the environment's clusters.
 */
public final class Quadrature {
    private static final double PEAK = Math.toRadians(9);
    private static final double OUTERMOST = Math.toRadians(18);
    private static final int RINGS = 14;
    private static final int SPOKES = 12;

    /** The logarithm of the ratio between neighbouring rings. The innermost is at 0.05 degrees. */
    private static final double STEP = 0.44;

    /** The deviation of a ring's blur over its angle in H: about half the distance between its directions. */
    private static final double BLUR = 0.42;

    /** Blur moves light outward on average, so a ring reads the environment this much further in. */
    private static final double SHRINK = Math.sqrt(1 - BLUR * BLUR / 2);

    /** A row holds the tangent-space x, y and z of H, its solid angle and the blur. */
    private static final int ROW = 5;

    private static final float[] TAPS = taps();

    private final Receiver receiver;
    private final Vec3 normal;
    private final Vec3 view;
    private final Vec3 side;
    private final Vec3 cap;

    /** Fades the split out for a model with no peak, which then needs no rings. */
    private final Scalar peakedness;

    private Quadrature(Receiver receiver) {
        this.receiver = receiver;
        normal = receiver.point().normal();
        view = receiver.point().view();
        Vec3 across = normal.cross(view);
        side = across.lengthSquared().greaterThan(1e-8).select(across.normalize(), normal.perpendicular());
        // Tilting H across the plane of incidence keeps the light above the horizon.
        cap = brdf(normal.mul(StrictMath.cos(PEAK)).add(side.mul(StrictMath.sin(PEAK))));
        Vec3 top = brdf(normal);
        peakedness = top.sub(cap).div(top.add(1e-12)).reduce(Scalar::max).smoothstep(Scalar.of(0.02), Scalar.of(0.06));
    }

    /** Returns the radiance that a receiver sends to the eye. */
    public static Vec3 reflect(Receiver receiver, Surroundings surroundings) {
        Quadrature split = new Quadrature(receiver);
        return surroundings.integrate(split::rest).add(split.integratePeak(surroundings));
    }

    private Vec3 brdf(Vec3 halfway) {
        Vec3 light = view.mirrorAbout(halfway);
        return receiver.reflect(light).div(normal.dot(light).max(1e-4));
    }

    private Vec3 rest(Vec3 light) {
        Vec3 whole = receiver.reflect(light);
        return whole.sub(peak(whole, light, normal.dot(light.add(view).normalize())));
    }

    private Vec3 peak(Vec3 whole, Vec3 light, Scalar nDotH) {
        Scalar window = nDotH.smoothstep(Scalar.of(StrictMath.cos(OUTERMOST)), Scalar.of(StrictMath.cos(PEAK)));
        return whole.sub(cap.mul(normal.dot(light).max(0)))
                .map(value -> value.max(0))
                .mul(window.mul(peakedness));
    }

    private Vec3 integratePeak(Surroundings surroundings) {
        UnaryOperator<Scalar> table = surroundings.resources().table(TAPS);
        Vec3 forward = side.cross(normal);
        return Loop.sum(peakedness.greaterThan(0).select(RINGS * SPOKES, 0), RINGS * SPOKES, Vec3.ZERO, index -> {
            IntFunction<Scalar> tap = column -> table.apply(index.mul(ROW).add(column));
            Vec3 tilt = forward.mul(tap.apply(0)).add(side.mul(tap.apply(1)));
            Vec3 upright = normal.mul(tap.apply(2));
            Vec3 halfway = upright.add(tilt);
            Vec3 light = view.mirrorAbout(halfway);
            Vec3 radiance = surroundings.around(
                    view.mirrorAbout(upright.add(tilt.mul(SHRINK)).normalize()), tap.apply(4));
            // A solid angle of H is 4 V·H times as large in L.
            Scalar solidAngle = tap.apply(3).mul(view.dot(halfway).max(0)).mul(4);
            return peak(receiver.reflect(light), light, tap.apply(2))
                    .mul(radiance)
                    .mul(solidAngle);
        });
    }

    /** The midpoint rule in the logarithm of the angle, which is equally good for lobes of every width. */
    private static float[] taps() {
        float[] rows = new float[RINGS * SPOKES * ROW];
        int filled = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double angle = OUTERMOST * StrictMath.exp(-STEP * (ring + 0.5));
            double sine = StrictMath.sin(angle);
            // The innermost ring also stands for the disc inside it.
            double steps = ring == RINGS - 1 ? STEP + StrictMath.exp(-STEP) / 2 : STEP;
            for (int spoke = 0; spoke < SPOKES; spoke++) {
                double azimuth = 2 * Math.PI * (spoke + 0.5 * (ring % 2)) / SPOKES;
                rows[filled++] = (float) (sine * StrictMath.cos(azimuth));
                rows[filled++] = (float) (sine * StrictMath.sin(azimuth));
                rows[filled++] = (float) StrictMath.cos(angle);
                rows[filled++] = (float) (sine * angle * steps * 2 * Math.PI / SPOKES);
                rows[filled++] = (float) (BLUR * angle);
            }
        }
        return rows;
    }
}
