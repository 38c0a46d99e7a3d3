package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IdChangesTest {
    @Property(tries = 12, seed = "3")
    void bothFormsMarkTheLastKeyOfEachIdAndRow(@ForAll long seed) {
        Random random = new Random(seed);
        int samples = 1 << random.nextInt(4);
        int row = samples << EdgeScan.TILE_BITS;
        long[] keys = new long[(row << EdgeScan.TILE_BITS) + 1];
        Arrays.setAll(keys, at -> (random.nextLong() << 26) | (random.nextInt(4) == 0 ? 1 << random.nextInt(26) : 0));
        BitSet expected = new BitSet();
        for (int at = 60 * row; at < 64 * row; at++) {
            expected.set(at, (keys[at] << 38) != (keys[at + 1] << 38) || (at + 1) % row == 0);
        }
        for (Kernels kernels : List.of(Kernels.open(Simd.OFF), KernelTest.simd(128 << random.nextInt(3)))) {
            assertThat(BitSet.valueOf(kernels.idChanges(samples).find(keys, 60, 64)))
                    .isEqualTo(expected);
        }
    }
}
