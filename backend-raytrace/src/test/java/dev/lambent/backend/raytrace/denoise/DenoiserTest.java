package dev.lambent.backend.raytrace.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.settings.Size;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Gives the denoiser made-up paths, whose true mean is known. */
class DenoiserTest {
    private static final int SIDE = 48;
    private static final WorkerPool ONE = new WorkerPool("test", 1);

    private interface Value extends ToDoubleBiFunction<Integer, Integer> {}

    /** Each path finds the light times the albedo, times an even random number of mean 1 and some half-width. */
    private record Picture(Value light, Value albedo, Value tilt, double noise, int part) {
        PixelStatistics trace(Size size, int paths, long seed) {
            Random random = new Random(seed);
            PixelStatistics statistics = new PixelStatistics(size);
            float[] pair = new float[2 * PathSample.LENGTH];
            for (int pixel = 0; pixel < size.width() * size.height(); pixel++) {
                int x = pixel % size.width();
                int y = pixel / size.width();
                for (int path = 0; path < paths; path++) {
                    int at = path % 2 * PathSample.LENGTH;
                    double found = truth(x, y) * (1 + noise * (2 * random.nextDouble() - 1));
                    Arrays.fill(pair, at + part, at + part + 3, (float) found);
                    Arrays.fill(pair, at + PathSample.ALBEDO, at + PathSample.ALBEDO + 3, (float)
                            albedo.applyAsDouble(x, y));
                    pair[at + PathSample.NORMAL] = (float) Math.sin(tilt.applyAsDouble(x, y));
                    pair[at + PathSample.NORMAL + 2] = (float) Math.cos(tilt.applyAsDouble(x, y));
                    pair[at + PathSample.INVERSE_DEPTH] = 1;
                    pair[at + PathSample.COVERED] = 1;
                    statistics.add(x, y, pair, at);
                    if (at > 0) {
                        statistics.compare(x, y, pair, 0, at);
                    }
                }
            }
            return statistics;
        }

        double truth(int x, int y) {
            return light.applyAsDouble(x, y) * albedo.applyAsDouble(x, y);
        }

        /** Returns the root mean square of the relative error in some columns. */
        double error(int paths, int from, int to) {
            DenoisedRows rows = new Denoiser(trace(new Size(SIDE, SIDE), paths, 1), ONE, Monitor.NONE).from(0);
            return Math.sqrt(IntStream.range(0, SIDE * SIDE)
                    .filter(i -> i % SIDE >= from && i % SIDE < to)
                    .mapToDouble(i ->
                            Math.pow(rows.reflected(i % SIDE, i / SIDE, 1) / truth(i % SIDE, i / SIDE) - 1, 2))
                    .average()
                    .orElseThrow());
        }

        /** An even distribution's deviation is its half-width over the root of 3. */
        double errorWithoutFilter(int paths) {
            return noise / Math.sqrt(3 * paths);
        }
    }

    @Test
    void aSlopeOfLightLosesTwoThirdsOfItsNoise() {
        for (int part : new int[] {PathSample.DIRECT, PathSample.INDIRECT}) {
            Picture slope = new Picture((x, y) -> 1 + x / 100.0, (x, y) -> 0.5, (x, y) -> 0, 1, part);
            assertThat(slope.error(16, 0, SIDE)).isLessThan(slope.errorWithoutFilter(16) / 3);
        }
    }

    @Test
    void aTextureOfSinglePixelsStays() {
        Picture checks =
                new Picture((x, y) -> 1, (x, y) -> (x + y) % 2 == 0 ? 0.4 : 0.8, (x, y) -> 0, 1, PathSample.INDIRECT);
        // Blurring would leave errors of 25% and 50%.
        assertThat(checks.error(16, 0, SIDE)).isLessThan(0.04);
    }

    @Test
    void lightDoesNotCrossACreaseThoughNoiseHidesTheStep() {
        Picture corner = new Picture(
                (x, y) -> x < 24 ? 1 : 1.3, (x, y) -> 0.5, (x, y) -> x < 24 ? -0.8 : 0.8, 1, PathSample.INDIRECT);
        assertThat(corner.error(16, 23, 25)).isLessThan(0.03);
    }

    @Test
    void aShadowsEdgeStaysSharpWithoutAnyGuide() {
        Picture shadow = new Picture((x, y) -> x < 24 ? 0.2 : 1, (x, y) -> 0.5, (x, y) -> 0, 0.5, PathSample.DIRECT);
        assertThat(shadow.error(16, 23, 25)).isLessThan(shadow.errorWithoutFilter(16));
    }

    @Test
    void aPictureWithoutNoiseIsLeftAloneEvenIfItHasOnePath() {
        Picture clean = new Picture((x, y) -> x < 24 ? 0.2 : 1, (x, y) -> 0.5, (x, y) -> 0, 0, PathSample.DIRECT);
        assertThat(clean.error(1, 0, SIDE)).isLessThan(1e-6);
        Picture glints =
                new Picture((x, y) -> x % 9 + y % 9 == 8 ? 900 : 1, (x, y) -> 0.5, (x, y) -> 0, 0, PathSample.DIRECT);
        assertThat(glints.error(8, 0, SIDE)).isLessThan(1e-6);
    }

    @Test
    void aFireflyLeavesNoBlot() {
        PixelStatistics statistics = new Picture((x, y) -> 1, (x, y) -> 1, (x, y) -> 0, 1, PathSample.INDIRECT)
                .trace(new Size(SIDE, SIDE), 16, 2);
        float[] pair = new float[2 * PathSample.LENGTH];
        Arrays.fill(pair, PathSample.INDIRECT, PathSample.INDIRECT + 3, 1e6f);
        pair[PathSample.COVERED] = 1;
        pair[PathSample.LENGTH + PathSample.COVERED] = 1;
        statistics.add(20, 20, pair, 0);
        statistics.compare(20, 20, pair, 0, PathSample.LENGTH);
        DenoisedRows rows = new Denoiser(statistics, ONE, Monitor.NONE).from(0);
        for (int x = 10; x < 30; x++) {
            assertThat(rows.reflected(x, 20, 0)).isCloseTo(1, within(0.25f));
        }
    }

    @Property(tries = 8, seed = "21")
    void neitherStripsNorThreadsChangeABit(
            @ForAll @IntRange(min = 1, max = 20) int width,
            @ForAll @IntRange(min = 20, max = 90) int strip,
            @ForAll @IntRange(min = 1, max = 4) int paths) {
        int height = 200;
        PixelStatistics statistics = new Picture(
                        (x, y) -> 1 + y % 30 / 90.0, (x, y) -> 0.5, (x, y) -> 0, 1, PathSample.INDIRECT)
                .trace(new Size(width, height), paths, strip);
        DenoisedRows whole = new Denoiser(statistics, ONE, Monitor.NONE).from(0);
        try (WorkerPool pool = new WorkerPool("test", 3)) {
            Denoiser inStrips = new Denoiser(statistics, pool, Monitor.NONE, strip);
            for (int row = 0; row < height; ) {
                for (DenoisedRows rows = inStrips.from(row); row < rows.end(); row++) {
                    for (int x = 0; x < width; x++) {
                        assertThat(rows.reflected(x, row, 0)).isEqualTo(whole.reflected(x, row, 0));
                    }
                }
            }
        }
    }
}
