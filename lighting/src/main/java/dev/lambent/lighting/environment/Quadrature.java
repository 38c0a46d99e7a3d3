package dev.lambent.lighting.environment;

import dev.lambent.expr.Loop;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import java.util.function.BiFunction;

/**
 * Integrates any reflection model under an environment, with fixed directions and so without noise.
 *
 * <p>The BRDF is split in two. Its peak is what rises, near the mirror direction, above its value some degrees away in
 * the halfway vector. That is summed over rings of halfway vectors, each reading the environment blurred to the
 * spacing of its ring. The rest varies slowly, and is lit by the environment's clusters.
 */
public final class Quadrature {
    /** The angle of H at which a peak has faded out, seen head-on. It starts to fade at half of that. */
    private static final double REACH = Math.toRadians(20);

    /** Toward grazing angles a lobe gets narrow across the plane of incidence, so the reach grows, down to this N·V. */
    private static final double GRAZING = 0.3;

    private static final int RINGS = 13;
    private static final int SPOKES = 14;

    /** Rings inside those are finer than the environment is, so they share one reading and need few spokes. */
    private static final int CORE_RINGS = 10;

    private static final int CORE_SPOKES = 3;

    /** The logarithm of the ratio between neighbouring rings: even steps in it suit lobes of every width. */
    private static final double STEP = 0.42;

    /** The deviation of a ring's blur over its radius: half the distance between its directions. */
    private static final double BLUR = 0.22;

    private final Receiver receiver;
    private final Vec3 normal;
    private final Vec3 view;
    private final Vec3 side;
    private final Scalar reach;
    private final Vec3 cap;

    /** Fades the split out for a model with no peak, which then needs no rings. */
    private final Scalar peakedness;

    private Quadrature(Receiver receiver) {
        this.receiver = receiver;
        normal = receiver.point().normal();
        view = receiver.point().view();
        Vec3 across = normal.cross(view);
        side = across.lengthSquared().greaterThan(1e-8).select(across.normalize(), normal.perpendicular());
        reach = Scalar.of(REACH).div(normal.dot(view).max(GRAZING));
        // Tilting H across the plane of incidence keeps the light above the horizon.
        cap = brdf(tilted(side, reach.div(2)));
        Vec3 top = brdf(normal);
        peakedness = top.sub(cap).div(top.add(1e-12)).reduce(Scalar::max).smoothstep(Scalar.of(0.02), Scalar.of(0.06));
    }

    /** Returns the radiance that a receiver sends to the eye. */
    public static Vec3 reflect(Receiver receiver, Surroundings surroundings) {
        Quadrature split = new Quadrature(receiver);
        return surroundings
                .integrate(split::rest)
                .add(split.integratePeak(surroundings))
                .map(value -> value.max(0));
    }

    private Vec3 tilted(Vec3 tangent, Scalar angle) {
        return normal.mul(angle.cos()).add(tangent.mul(angle.sin()));
    }

    private Vec3 brdf(Vec3 halfway) {
        Vec3 light = view.mirrorAbout(halfway);
        return receiver.reflect(light).div(normal.dot(light).max(1e-4));
    }

    private Vec3 rest(Vec3 light) {
        return receiver.reflect(light).sub(peak(light, light.add(view).normalize()));
    }

    private Vec3 peak(Vec3 light, Vec3 halfway) {
        Scalar window = normal.dot(halfway).smoothstep(reach.cos(), reach.div(2).cos());
        return receiver.reflect(light)
                .sub(cap.mul(normal.dot(light).max(0)))
                .map(value -> value.max(0))
                .mul(window.mul(peakedness));
    }

    private Vec3 integratePeak(Surroundings surroundings) {
        Vec3 core = sumRings(RINGS, CORE_RINGS, CORE_SPOKES, (halfway, angle) -> Vec3.ONE);
        Vec3 rings = sumRings(0, RINGS, SPOKES, (halfway, angle) -> {
            // L turns twice as far as H in the plane of incidence, and V·H times that across it.
            Scalar radius = angle.mul(2).mul(view.dot(halfway).max(0).sqrt());
            return surroundings.bell(view.mirrorAbout(halfway), radius.mul(BLUR));
        });
        return rings.add(core.mul(surroundings.bell(view.mirrorAbout(normal), Scalar.ZERO)));
    }

    /** Sums the peak times a radiance, which depends on H and on its angle from the normal. */
    private Vec3 sumRings(int first, int count, int spokes, BiFunction<Vec3, Scalar, Vec3> radiance) {
        Vec3 sum = Loop.sum(peakedness.greaterThan(0).select(count * spokes, 0), count * spokes, Vec3.ZERO, index -> {
            Scalar ring = index.add(0.5).div(spokes).floor();
            // Each ring is turned by half a spoke against the last.
            Scalar azimuth = index.add(ring.mul(0.5 - spokes)).mul(2 * Math.PI / spokes);
            Vec3 tangent = side.cross(normal).mul(azimuth.cos()).add(side.mul(azimuth.sin()));
            Scalar angle = reach.mul(ring.add(first).mul(-STEP).exp());
            // The blur widens the lobe. Taking its second difference across the rings away undoes that.
            Vec3 middle = density(tangent, angle);
            Vec3 curvature = density(tangent, angle.mul(StrictMath.exp(STEP)))
                    .add(density(tangent, angle.mul(StrictMath.exp(-STEP))))
                    .sub(middle.mul(2));
            return middle.sub(curvature.mul(BLUR * BLUR / (2 * STEP * STEP)))
                    .mul(radiance.apply(tilted(tangent, angle), angle));
        });
        return sum.mul(STEP * 2 * Math.PI / spokes);
    }

    /** Returns the peak per unit of azimuth and of log angle. A solid angle is 4 V·H times as large in L as in H. */
    private Vec3 density(Vec3 tangent, Scalar angle) {
        Vec3 halfway = tilted(tangent, angle);
        Scalar solidAngle = angle.mul(angle.sin()).mul(view.dot(halfway).max(0)).mul(4);
        return peak(view.mirrorAbout(halfway), halfway).mul(solidAngle);
    }
}
