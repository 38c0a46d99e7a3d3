package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SlabTestTest {
    private static int[] keys(SlabTest test, float[] sides, float[] ray, float far) {
        test.start(sides, ray[0], ray[1], ray[2], 0);
        for (int axis = 0; axis < 3; axis++) {
            test.aim(axis, 1 / ray[3 + axis]);
        }
        test.limit(Float.floatToRawIntBits(far));
        test.run(0);
        return IntStream.range(0, SlabTest.WIDTH).map(test::key).toArray();
    }

    /** Cubes of side 1 begin at x = 2, -3, 6 and 20, and the third lies beside the ray. */
    @Test
    void entersOnlyTheBoxesAheadOnItsLineAndWithinItsReach() {
        float[] sides = {2, -3, 6, 20, 0, 0, 2, 0, 0, 0, 0, 0, 3, -2, 7, 21, 1, 1, 3, 1, 1, 1, 1, 1};
        assertThat(keys(SlabTest.scalar(), sides, new float[] {0, 0.5f, 0.5f, 1, 0, 0}, 10))
                .containsExactly(Float.floatToRawIntBits(2), SlabTest.MISS, SlabTest.MISS, SlabTest.MISS);
    }

    @Property(tries = 3, seed = "4")
    void vectorCodeGivesTheSameKeys(@ForAll long seed) {
        TieredCompiler tiers = new TieredCompiler(Simd.ON, () -> 256);
        tiers.close();
        assertThat(VectorModule.bits()).isPositive();
        SlabTest vector = new Kernels(tiers).slabTest();
        Random random = new Random(seed);
        float[] odd = {0, -0f, 1, -1, 1e-30f, 1e30f, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int trial = 0; trial < 300; trial++) {
            float[] sides = new float[24];
            float[] ray = new float[6];
            for (int i = 0; i < sides.length; i++) {
                sides[i] =
                        random.nextInt(12) == 0 ? odd[random.nextInt(8)] : (i < 12 ? -2 : 0) + 2 * random.nextFloat();
                ray[i % 6] = random.nextInt(8) == 0 ? odd[random.nextInt(4)] : (float) random.nextGaussian();
            }
            float far = random.nextBoolean() ? Float.POSITIVE_INFINITY : random.nextFloat();
            assertThat(keys(vector, sides, ray, far)).isEqualTo(keys(SlabTest.scalar(), sides, ray, far));
        }
    }
}
