package dev.lambent.backend.software;

import java.util.Arrays;

/** Knows which samples of a tile still let light through, and what lies behind them (Everitt, 2001). For one thread. */
final class DepthPeeler {
    /** The keys of the nearest solid surfaces. */
    final long[] floors;

    /** The keys of the layer peeled last, which the next must lie behind; 0 where a sample is finished. */
    final long[] ceilings;

    private final long[] keys;
    private final int samples;

    /** For each row and then each sample, a bit for each pixel at which the current layer lets light through. */
    private final long[] open;

    DepthPeeler(VisibilityBuffer visibility, int samples) {
        this.samples = samples;
        keys = visibility.keys;
        floors = new long[samples * SampleGrid.TILE_PIXELS];
        ceilings = new long[floors.length];
        open = new long[SampleGrid.TILE * samples];
    }

    /** Starts a tile whose opaque triangles have been drawn. */
    void begin() {
        System.arraycopy(keys, 0, floors, 0, floors.length);
        Arrays.fill(open, 0);
    }

    /** Notes that some samples of some pixels of a row need another layer. */
    void goOn(int row, long columns, int mask) {
        for (int left = mask; left != 0; left &= left - 1) {
            open[row * samples + Integer.numberOfTrailingZeros(left)] |= columns;
        }
    }

    /** Makes the current layer solid at a pixel that has one sample. */
    void stop(int pixel) {
        floors[pixel] = keys[pixel];
    }

    /** Prepares the next layer in the rows that have a bit, and returns those that need one. */
    long advance(long rows) {
        long going = 0;
        for (long left = rows; left != 0; left &= left - 1) {
            int row = Long.numberOfTrailingZeros(left);
            int length = samples << SampleGrid.TILE_BITS;
            int start = row * length;
            long any = 0;
            for (int sample = 0; sample < samples; sample++) {
                any |= open[row * samples + sample];
            }
            if (any == 0) {
                Arrays.fill(ceilings, start, start + length, 0);
                continue;
            }
            going |= 1L << row;
            System.arraycopy(keys, start, ceilings, start, length);
            System.arraycopy(floors, start, keys, start, length);
            for (int sample = 0; sample < samples; sample++) {
                for (long closed = ~open[row * samples + sample]; closed != 0; closed &= closed - 1) {
                    int at = start + Long.numberOfTrailingZeros(closed) * samples + sample;
                    ceilings[at] = 0;
                    keys[at] = 0;
                }
                open[row * samples + sample] = 0;
            }
        }
        return going;
    }
}
