package dev.lambent.backend.raytrace.denoise;

import dev.lambent.backend.raytrace.denoise.WaveletFilter.Strength;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.WorkerPool;
import java.util.List;
import java.util.Optional;

/**
 * Removes the noise of a picture, a strip at a time. The light is divided by the albedo while it is filtered, so texture
 * stays sharp. Direct light has edges and indirect light has more noise, so they are filtered apart.
 */
public final class Denoiser {
    /** This is added to each albedo, so that the highlights of a black surface can be divided by it. */
    static final float LEAST_ALBEDO = 0.05f;

    /** This bounds the memory. It is a little more than 1920 by 1080. */
    private static final int STRIP_PIXELS = 1 << 21;

    // Chosen for the least error, without blotches, in two rooms, a Cornell box and a still life of glass and metal.
    private static final Strength ALBEDO = new Strength(3, 5, 5, 1, 1, 0, 0, 1);
    private static final Strength PLAIN = new Strength(6, 24, 10, 1, 1, 0, 0, 1);
    private static final Strength DIRECT = new Strength(6, 14, 16, 1.5f, 0.12f, 12, 0, 0.015f);
    private static final Strength INDIRECT = new Strength(6, 200, 18, 1.8f, 0.5f, 5, 16, 1);

    /** No pixel further away than this many rows has a say in a result. */
    private static final int APRON =
            reach(ALBEDO) + Outliers.REACH + reach(INDIRECT) + 2 * (NoisyStrip.GUESS_REACH + 1);

    private final PixelStatistics statistics;
    private final WorkerPool pool;
    private final Monitor monitor;
    private final int stripRows;

    /** Creates a denoiser, which asks a monitor whether to cancel. */
    public Denoiser(PixelStatistics statistics, WorkerPool pool, Monitor monitor) {
        this(statistics, pool, monitor, Math.max(4 * APRON, STRIP_PIXELS / statistics.size.width()));
    }

    Denoiser(PixelStatistics statistics, WorkerPool pool, Monitor monitor, int stripRows) {
        this.statistics = statistics;
        this.pool = pool;
        this.monitor = monitor;
        this.stripRows = stripRows;
    }

    private static int reach(Strength strength) {
        return WaveletFilter.SPARSE_REACH
                + WaveletFilter.STEPS.stream()
                        .limit(strength.levels())
                        .mapToInt(step -> step + 1)
                        .sum();
    }

    /** Returns a strip that starts at a row. */
    public DenoisedRows from(int row) {
        int end = Math.min(statistics.size.height(), row + stripRows);
        int top = Math.max(0, row - APRON);
        Rows rows =
                new Rows(statistics.size.width(), Math.min(statistics.size.height(), end + APRON) - top, pool, monitor);
        NoisyStrip strip = new NoisyStrip(statistics, top, rows);
        WaveletFilter filter = new WaveletFilter(rows, strip.guides());
        Optional<Layer> plain = strip.plain().map(noisy -> filter.apply(noisy, PLAIN));
        Layer albedo = filter.apply(strip.albedo(), ALBEDO);
        Layer noisyDirect = strip.light(PixelStatistics.DIRECT, PixelStatistics.DIRECT_NOISE, albedo);
        Layer noisyIndirect = strip.light(PixelStatistics.INDIRECT, PixelStatistics.INDIRECT_NOISE, albedo);
        float[] glints = Outliers.remove(rows, List.of(noisyDirect, noisyIndirect));
        Layer direct = filter.apply(noisyDirect, DIRECT);
        Layer indirect = filter.apply(noisyIndirect, INDIRECT);
        rows.forEach(line -> {
            for (int column = 0; column < rows.width(); column++) {
                int pixel = line * rows.width() + column;
                for (int channel = 0; channel < 3; channel++) {
                    float light =
                            direct.get(pixel, channel) + indirect.get(pixel, channel) + glints[3 * pixel + channel];
                    direct.set(pixel, channel, light * strip.divisor(albedo, column, line, channel));
                }
                direct.set(pixel, Layer.VARIANCE, strip.lightVariance(column, line));
            }
        });
        return new DenoisedRows(direct, plain, top, end);
    }
}
