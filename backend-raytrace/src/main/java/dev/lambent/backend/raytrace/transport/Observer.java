package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.backend.raytrace.guiding.Observations;
import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.Arrays;

/** Notes what the paths of one wave find. Each has a slot of its own, so its later light shows in that slot's sum. */
final class Observer {
    /** No direction of a matte lobe is this likely, per steradian. */
    private static final float MATTE_DENSITY = 1.5f;

    final Observations seen = new Observations();

    /** The light that was expected at the first surfaces of the paths, and how many those were. */
    double expected;

    int firstSurfaces;

    /** The light that was sampled where the eye looks, and how much of it was hidden. */
    double offered;

    double hidden;

    private final SampleSums sums;

    // By bounce.
    private int[] observations = new int[Wave.SIZE];
    private int[] slots = new int[Wave.SIZE];
    private float[] earlier = new float[Wave.SIZE];
    private float[] weights = new float[Wave.SIZE];

    /** By bounce: twice the material, plus 1 if the BSDF gave a matte direction; -1 if the guide gave it. */
    private int[] lobes = new int[Wave.SIZE];

    private int count;

    Observer(SampleSums sums) {
        this.sums = sums;
    }

    /** Notes the light that one source was expected to give a surface. */
    void expect(PathState path, float light) {
        expected += path.bounces == 0 ? light : 0;
    }

    /** Notes a light sample, with its cosine and its {@linkplain Reservoir#strength strength}. */
    void tried(PathState path, int source, float cosine, float strength, boolean blocked) {
        seen.addVisibility(
                path.position(0), path.position(1), path.position(2), path.facing(), source, blocked ? 0 : cosine);
        if (path.diffuseBounces == 0 && cosine > 0) {
            offered += strength;
            hidden += blocked ? strength : 0;
        }
    }

    /** Takes a path whose direct light has been added, and whose BSDF has been sampled. */
    void bounce(PathState path) {
        firstSurfaces += path.bounces == 0 ? 1 : 0;
        if (count == slots.length) {
            observations = Arrays.copyOf(observations, 2 * count);
            slots = Arrays.copyOf(slots, 2 * count);
            earlier = Arrays.copyOf(earlier, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
            lobes = Arrays.copyOf(lobes, 2 * count);
        }

        float density = path.get(Field.BSDF_DENSITY, 0);
        boolean matte = density > 0 && density < MATTE_DENSITY;
        observations[count] = matte
                ? seen.addBounce(
                        path.position(0),
                        path.position(1),
                        path.position(2),
                        path.facing(),
                        GuideCell.bin(
                                path.get(Field.BSDF_DIRECTION, 0),
                                path.get(Field.BSDF_DIRECTION, 1),
                                path.get(Field.BSDF_DIRECTION, 2)),
                        path.latestGain)
                : -1;
        slots[count] = path.slot;
        earlier[count] = light(path.slot);
        weights[count] = path.red + path.green + path.blue;
        lobes[count++] =
                path.dot(Field.GUIDED, Field.GUIDED) > 0 ? -1 : 2 * path.hit.material().index + (matte ? 1 : 0);
    }

    private float light(int slot) {
        int at = SampleSums.STRIDE * slot + SampleSums.LIT;
        return sums.values[at] + sums.values[at + 1] + sums.values[at + 2];
    }

    /** Call it when all paths have ended. */
    void finish() {
        for (int i = 0; i < count; i++) {
            if (observations[i] >= 0) {
                seen.setBounced(observations[i], (light(slots[i]) - earlier[i]) / weights[i]);
            }
        }
    }

    /** Adds, by material, how many directions its BSDF gave, and how many of them were matte. */
    void countLobes(int[] samples, int[] matte) {
        for (int i = 0; i < count; i++) {
            if (lobes[i] >= 0) {
                samples[lobes[i] / 2]++;
                matte[lobes[i] / 2] += lobes[i] % 2;
            }
        }
    }
}
