package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.denoise.DenoisedRows;
import java.util.Arrays;

/** Shares the denoised light of each pixel among its quarters, so that bright edges stay smooth under the tone mapper. */
final class DenoisedQuarters {
    /** Quarters keep their differences where those are this many times the variance that noise would give them. */
    private static final float SIGNIFICANCE = 4;

    private DenoisedQuarters() {}

    /** Returns a copy of a film's row, with the denoised light added. */
    static float[] of(float[] sums, DenoisedRows denoised, int row) {
        float[] line = sums.clone();
        for (int column = 0; column < line.length / Film.PIXEL; column++) {
            if (denoised.filtersPlain(column, row)) {
                flatten(line, column, denoised, row);
            } else {
                share(line, column, denoised, row);
            }
        }
        return line;
    }

    /** Behind glass even the quarters' backgrounds differ by chance, so the first quarter stands for them all. */
    private static void flatten(float[] line, int column, DenoisedRows denoised, int row) {
        int at = Film.PIXEL * column;
        for (int sum = 0; sum < Film.STRIDE; sum++) {
            line[at + sum] = Film.total(line, column, sum);
        }
        Arrays.fill(line, at + Film.STRIDE, at + Film.PIXEL, 0);
        float paths = line[at + Film.PATHS];
        for (int channel = 0; channel < 3; channel++) {
            line[at + SampleSums.LIT + channel] += paths * denoised.reflected(column, row, channel);
            line[at + SampleSums.PLAIN + channel] = paths * denoised.plain(column, row, channel);
        }
        line[at + SampleSums.CLEAR] = paths * denoised.plain(column, row, 3);
    }

    /** A quarter's share is that of the light it found, as far as that is no noise, and else that of its lit paths. */
    private static void share(float[] line, int column, DenoisedRows denoised, int row) {
        float paths = Film.total(line, column, Film.PATHS);
        float lit = Film.total(line, column, SampleSums.LIT_PATHS);
        float found = Film.total(line, column, Film.REFLECTED);
        int even = lit > 0 ? SampleSums.LIT_PATHS : Film.PATHS;
        float evenTotal = lit > 0 ? lit : paths;
        int first = Film.PIXEL * column;
        float variance = 0;
        for (int at = first; at < first + Film.PIXEL; at += Film.STRIDE) {
            float difference = (line[at + Film.REFLECTED] - found * (line[at + even] / evenTotal)) / paths;
            variance += difference * difference;
        }
        float noise = SIGNIFICANCE * denoised.variance(column, row);
        float trust = found > 0 && variance > noise ? 1 - noise / variance : 0;
        for (int at = first; at < first + Film.PIXEL; at += Film.STRIDE) {
            float share = (1 - trust) * (line[at + even] / evenTotal)
                    + (trust > 0 ? trust * (line[at + Film.REFLECTED] / found) : 0);
            for (int channel = 0; channel < 3; channel++) {
                line[at + SampleSums.LIT + channel] += paths * share * denoised.reflected(column, row, channel);
            }
        }
    }
}
