package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EdgeScanTest {
    private static final int SIDE = 1 << EdgeScan.TILE_BITS;
    private static final int PIXEL = 1 << EdgeScan.SUBPIXEL_BITS;

    /** Any planes will do: a sample takes the greatest key under its ceiling among those whose edge functions hold it. */
    @Property(tries = 12, seed = "9")
    void bothFormsKeepTheGreatestKeyOfEachSample(@ForAll long seed, @ForAll boolean peeling) {
        Random random = new Random(seed);
        int samples = 1 << random.nextInt(4);
        int[] xs = random.ints(samples, 1, PIXEL).toArray();
        int[] ys = random.ints(samples, 1, PIXEL).toArray();
        long[] ceilings =
                random.longs((long) samples * SIDE * SIDE, 1L << 59, 1L << 61).toArray();
        for (Simd simd : List.of(Simd.OFF, Simd.ON)) {
            try (Kernels kernels = Kernels.open(simd)) {
                EdgeScan scan = kernels.edgeScan(xs, ys);
                long[] keys = new long[ceilings.length];
                long[] expected = new long[ceilings.length];
                if (peeling) {
                    scan.into(keys, ceilings);
                } else {
                    scan.into(keys);
                }
                for (int id = 1; id <= 6; id++) {
                    long[][] planes = triangle(random, id % 2 == 0 ? 3 : SIDE);
                    for (int plane = 0; plane < planes.length; plane++) {
                        scan.plane(plane, planes[plane][0], planes[plane][1], planes[plane][2]);
                    }
                    scan.add(id, 0, 0, SIDE, SIDE);
                    for (int at = 0; at < keys.length; at++) {
                        int x = at / samples % SIDE * PIXEL + xs[at % samples];
                        int y = at / samples / SIDE * PIXEL + ys[at % samples];
                        long[] values = Stream.of(planes)
                                .mapToLong(p -> p[0] + p[1] * x + p[2] * y)
                                .toArray();
                        long key = (values[EdgeScan.DEPTH] & ~EdgeScan.ID_MASK) | id;
                        if ((values[0] | values[1] | values[2]) >= 0 && (!peeling || key < ceilings[at])) {
                            expected[at] = Math.max(expected[at], key);
                        }
                    }
                }
                scan.flush();
                assertThat(LongStream.of(expected).anyMatch(key -> key != 0)).isTrue();
                assertThat(keys).as(simd.toString()).isEqualTo(expected);
            }
        }
    }

    private static long[][] triangle(Random random, int pixels) {
        long left = random.nextInt((SIDE - pixels) * PIXEL + 1);
        long[] x = random.longs(3, left, left + (long) pixels * PIXEL).toArray();
        long[] y = random.longs(3, left, left + (long) pixels * PIXEL).toArray();
        long sign = Long.signum((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]));
        long[][] planes = new long[4][];
        for (int i = 0, j = 2; i < 3; j = i++) {
            long slopeX = sign * (y[j] - y[i]);
            long slopeY = sign * (x[i] - x[j]);
            planes[i] = new long[] {-slopeX * x[j] - slopeY * y[j], slopeX, slopeY};
        }
        planes[EdgeScan.DEPTH] = new long[] {1L << 60, random.nextLong() >> 21, random.nextLong() >> 21};
        return planes;
    }
}
