package dev.lambent.kernels;

import static dev.lambent.kernels.EdgeSpec.ARRAYS;
import static dev.lambent.kernels.EdgeSpec.BLOCK;
import static dev.lambent.kernels.EdgeSpec.BLOCKS;
import static dev.lambent.kernels.EdgeSpec.BOTTOM;
import static dev.lambent.kernels.EdgeSpec.CEILINGS;
import static dev.lambent.kernels.EdgeSpec.ID;
import static dev.lambent.kernels.EdgeSpec.KEYS;
import static dev.lambent.kernels.EdgeSpec.LEFT;
import static dev.lambent.kernels.EdgeSpec.OFFSETS;
import static dev.lambent.kernels.EdgeSpec.PLANE;
import static dev.lambent.kernels.EdgeSpec.RIGHT;
import static dev.lambent.kernels.EdgeSpec.SLOPE_X;
import static dev.lambent.kernels.EdgeSpec.SLOPE_Y;
import static dev.lambent.kernels.EdgeSpec.TOP;
import static dev.lambent.kernels.EdgeSpec.listSpans;
import static dev.lambent.kernels.EdgeSpec.offsets;

import org.jspecify.annotations.Nullable;

/**
 * Scans triangles over the samples of a tile, for one thread. A triangle is three edge functions, which are at least 0 inside it,
 * and a depth: each is linear in subpixels from the tile's corner. A sample's key is the depth above the triangle's id. Keys lie
 * row by row, with the samples of a pixel side by side.
 */
public final class EdgeScan {
    /** A tile's side is 2 to this power, in pixels. */
    public static final int TILE_BITS = 6;

    /** The same for a pixel's side, in subpixels. */
    public static final int SUBPIXEL_BITS = 8;

    /** The bits of a key that hold the id. */
    public static final int ID_MASK = (1 << 26) - 1;

    /** The number of the plane that is the depth. */
    public static final int DEPTH = 3;

    private static final int MOST_BLOCKS = 128;

    /** A box with more samples than this is cut into bands, each only as wide as the triangle is there. */
    private static final int LARGE = 768;

    private static final int[] NO_INTS = {};

    private final int samples;
    private final int bandHeight;
    private final TieredRoutine nearest;
    private final TieredRoutine peeling;

    /** It has room for the bands of one more triangle. */
    private final long[] blocks = new long[BLOCK * (MOST_BLOCKS + (1 << TILE_BITS))];

    private final long[][] arrays = new long[ARRAYS][];
    private TieredRoutine routine;
    private @Nullable Spans spans;
    private int size;

    /** Takes what a triangle covers of one sample position in a row. */
    public interface Spans {
        /** Takes the index of the first key and one past the last, the first depth, its step from pixel to pixel, and the id. */
        void accept(int start, int end, long depth, long step, long id);
    }

    EdgeScan(int[] sampleX, int[] sampleY, TieredCompiler tiers) {
        samples = sampleX.length;
        bandHeight = samples < 4 ? 8 : 4;
        nearest = tiers.of(new EdgeSpec(samples, false));
        peeling = tiers.of(new EdgeSpec(samples, true));
        routine = nearest;
        arrays[BLOCKS] = blocks;
        arrays[OFFSETS] = offsets(sampleX, sampleY);
    }

    /** Has the triangles that follow raise some keys. */
    public void into(long[] keys) {
        into(keys, keys);
        routine = nearest;
    }

    /** The same, but only to below some ceilings. */
    public void into(long[] keys, long[] ceilings) {
        arrays[KEYS] = keys;
        arrays[CEILINGS] = ceilings;
        routine = peeling;
        spans = null;
        size = 0;
    }

    /** Has the triangles that follow listed instead. */
    public void into(Spans listener) {
        spans = listener;
        size = 0;
    }

    /** Sets an edge function, 0 to 2, or the {@link #DEPTH} of the next triangle. Depth may wrap around outside it. */
    public void plane(int plane, long atCorner, long slopeX, long slopeY) {
        int at = size + PLANE * plane;
        blocks[at] = atCorner;
        blocks[at + SLOPE_X] = slopeX;
        blocks[at + SLOPE_Y] = slopeY;
    }

    /** Adds that triangle, given a box of pixels around it that is not empty. Right and bottom lie just outside. */
    public void add(int id, int left, int top, int right, int bottom) {
        blocks[size + ID] = id;
        if ((right - left) * (bottom - top) * samples <= LARGE) {
            block(left, top, right, bottom);
        } else {
            addBands(left, top, right, bottom);
        }
        if (size >= BLOCK * MOST_BLOCKS) {
            flush();
        }
    }

    private void addBands(int left, int top, int right, int bottom) {
        int first = size;
        for (int upper = top; upper < bottom; upper += bandHeight) {
            int lower = Math.min(bottom, upper + bandHeight);
            int from = left;
            int to = right;
            for (int at = first; at < first + PLANE * DEPTH; at += PLANE) {
                long slopeX = blocks[at + SLOPE_X];
                long slopeY = blocks[at + SLOPE_Y];
                long most = blocks[at] + ((slopeY * (slopeY > 0 ? lower : upper)) << SUBPIXEL_BITS);
                double crossing = -(double) most / (double) (slopeX << SUBPIXEL_BITS);
                if (slopeX > 0) {
                    from = Math.max(from, (int) (crossing - 0.01));
                } else if (slopeX < 0) {
                    to = Math.min(to, (int) (crossing + 1.01));
                } else if (most < 0) {
                    to = 0;
                }
            }
            if (from < to) {
                System.arraycopy(blocks, first, blocks, size, ID + 1);
                block(from, upper, to, lower);
            }
        }
    }

    private void block(int left, int top, int right, int bottom) {
        blocks[size + LEFT] = left;
        blocks[size + TOP] = top;
        blocks[size + RIGHT] = right;
        blocks[size + BOTTOM] = bottom;
        size += BLOCK;
    }

    /** Finishes all triangles added. */
    public void flush() {
        if (spans != null) {
            for (int at = 0; at < size; at += BLOCK) {
                listSpans(arrays, at, samples, spans);
            }
        } else if (size > 0) {
            routine.run(Routine.NO_ROWS, NO_INTS, Routine.NO_FLOATS, arrays, size);
        }
        size = 0;
    }
}
