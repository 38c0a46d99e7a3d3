package dev.lambent.kernels;

import static dev.lambent.kernels.EdgeScan.DEPTH;
import static dev.lambent.kernels.EdgeScan.ID_MASK;
import static dev.lambent.kernels.EdgeScan.SUBPIXEL_BITS;
import static dev.lambent.kernels.EdgeScan.TILE_BITS;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LSHL;

import dev.lambent.kernels.VectorAssembler.Lanes;
import java.util.Arrays;
import org.objectweb.asm.Label;

/**
 * The routine of an {@link EdgeScan}. It takes only longs, and the count is how many of those of the blocks are filled.
 *
 * @param samples in a pixel
 * @param peels whether only keys below the ceilings count
 */
record EdgeSpec(int samples, boolean peels) implements KernelSpec {
    // The arrays.
    static final int BLOCKS = 0;
    static final int KEYS = 1;
    static final int CEILINGS = 2;
    static final int OFFSETS = 3;
    static final int ARRAYS = 4;

    // A block is four planes, each a value and two slopes, then the id and a box of pixels.
    static final int SLOPE_X = 1;
    static final int SLOPE_Y = 2;
    static final int PLANE = 3;
    static final int ID = 4 * PLANE;
    static final int LEFT = ID + 1;
    static final int TOP = ID + 2;
    static final int RIGHT = ID + 3;
    static final int BOTTOM = ID + 4;
    static final int BLOCK = ID + 5;

    /** The keys in the widest vector, which is also the most samples. */
    private static final int GROUP = 8;

    /** From this width in pixels the interpreter solves for a row's ends instead of testing each sample. */
    private static final int WIDE = 12;

    private static final long DEPTH_MASK = ~(long) ID_MASK;

    /** Returns the x of a group of keys that starts a pixel, and then their y. */
    static long[] offsets(int[] sampleX, int[] sampleY) {
        long[] offsets = new long[2 * GROUP];
        for (int key = 0; key < GROUP; key++) {
            offsets[key] = ((long) (key / sampleX.length) << SUBPIXEL_BITS) + sampleX[key % sampleX.length];
            offsets[GROUP + key] = sampleY[key % sampleX.length];
        }
        return offsets;
    }

    @Override
    public void run(float[][] rows, int[] ints, float[] floats, long[][] longs, int count) {
        long[] blocks = longs[BLOCKS];
        long[] keys = longs[KEYS];
        long[] ceilings = longs[CEILINGS];
        EdgeScan.Spans fill = (start, end, depth, step, id) -> fill(keys, ceilings, start, end, depth, step, id);
        for (int at = 0; at < count; at += BLOCK) {
            if (peels || blocks[at + RIGHT] - blocks[at + LEFT] >= WIDE) {
                listSpans(longs, at, samples, fill);
            } else {
                for (int sample = 0; sample < samples; sample++) {
                    testEach(longs, at, sample);
                }
            }
        }
    }

    private void fill(long[] keys, long[] ceilings, int start, int end, long first, long step, long id) {
        long depth = first;
        for (int i = start; i < end; i += samples, depth += step) {
            long key = (depth & DEPTH_MASK) | id;
            if (key > keys[i] && (!peels || key < ceilings[i])) {
                keys[i] = key;
            }
        }
    }

    /**
     * Has no branch on coverage, which in small triangles cannot be predicted. It counts by shifting bits, because HotSpot gives
     * a counted loop a prologue and an epilogue, which cost more than these few turns.
     */
    private void testEach(long[][] longs, int at, int sample) {
        long[] b = longs[BLOCKS];
        long[] keys = longs[KEYS];
        long x = (b[at + LEFT] << SUBPIXEL_BITS) + longs[OFFSETS][sample];
        long y = (b[at + TOP] << SUBPIXEL_BITS) + longs[OFFSETS][GROUP + sample];
        long across0 = b[at + SLOPE_X] << SUBPIXEL_BITS;
        long across1 = b[at + PLANE + SLOPE_X] << SUBPIXEL_BITS;
        long across2 = b[at + 2 * PLANE + SLOPE_X] << SUBPIXEL_BITS;
        long acrossDepth = b[at + DEPTH * PLANE + SLOPE_X] << SUBPIXEL_BITS;
        long id = b[at + ID];
        int start = firstKey(b, at, samples) + sample;
        int width = 1 << (b[at + RIGHT] - b[at + LEFT] - 1);
        for (long rows = 1L << (b[at + BOTTOM] - b[at + TOP] - 1); rows != 0; rows >>>= 1) {
            long edge0 = value(b, at, x, y);
            long edge1 = value(b, at + PLANE, x, y);
            long edge2 = value(b, at + 2 * PLANE, x, y);
            long depth = value(b, at + DEPTH * PLANE, x, y);
            int i = start;
            for (int columns = width; columns != 0; columns >>>= 1) {
                long key = (depth & DEPTH_MASK) | id;
                long gain = key - keys[i];
                keys[i] = key - (gain & ((edge0 | edge1 | edge2 | gain) >> 63));
                i += samples;
                edge0 += across0;
                edge1 += across1;
                edge2 += across2;
                depth += acrossDepth;
            }
            y += 1 << SUBPIXEL_BITS;
            start += samples << TILE_BITS;
        }
    }

    private static int firstKey(long[] blocks, int at, int samples) {
        return (int) ((blocks[at + TOP] << TILE_BITS) + blocks[at + LEFT]) * samples;
    }

    private static long value(long[] blocks, int plane, long x, long y) {
        return blocks[plane] + blocks[plane + SLOPE_X] * x + blocks[plane + SLOPE_Y] * y;
    }

    /** Lists what the triangle of the block at an offset covers there. */
    static void listSpans(long[][] longs, int at, int samples, EdgeScan.Spans spans) {
        long[] b = longs[BLOCKS];
        int columns = (int) (b[at + RIGHT] - b[at + LEFT]);
        long step = b[at + DEPTH * PLANE + SLOPE_X] << SUBPIXEL_BITS;
        int start = firstKey(b, at, samples);
        for (long row = b[at + TOP]; row < b[at + BOTTOM]; row++, start += samples << TILE_BITS) {
            for (int sample = 0; sample < samples; sample++) {
                long x = (b[at + LEFT] << SUBPIXEL_BITS) + longs[OFFSETS][sample];
                long y = (row << SUBPIXEL_BITS) + longs[OFFSETS][GROUP + sample];
                int from = 0;
                int to = columns;
                for (int plane = at; plane < at + DEPTH * PLANE; plane += PLANE) {
                    long edge = value(b, plane, x, y);
                    long across = b[plane + SLOPE_X] << SUBPIXEL_BITS;
                    long last = edge + across * (columns - 1);
                    if (edge < 0) {
                        from = last < 0 ? columns : Math.max(from, (int) ((across - 1 - edge) / across));
                    } else if (last < 0) {
                        to = Math.min(to, (int) (edge / -across) + 1);
                    }
                }
                if (from < to) {
                    long depth = value(b, at + DEPTH * PLANE, x, y) + step * from;
                    spans.accept(start + sample + from * samples, start + to * samples, depth, step, b[at + ID]);
                }
            }
        }
    }

    /** A vector that is narrower than a pixel goes over all blocks once for each part of it. */
    @Override
    public void write(VectorAssembler code) {
        int lanes = code.lanes() / 2;
        int part = code.constant(0).storeNew(ISTORE);
        int stride = code.constant(Math.max(lanes, samples)).storeNew(ISTORE);
        Label nextPart = code.mark();
        new Writer(code, part, Math.max(lanes, samples)).writeBlocks();
        code.repeatWhileBelow(nextPart, part, lanes, stride);
    }

    /** Writes the loops over blocks, columns of vectors and rows. Its ints are locals of the generated method. */
    private final class Writer {
        private final VectorAssembler code;
        private final int part;
        private final int stride;
        private final int[] arrays = new int[ARRAYS];
        private final int at;

        Writer(VectorAssembler code, int part, int stride) {
            this.code = code;
            this.part = part;
            this.stride = stride;
            Arrays.setAll(arrays, code::fetchLongs);
            at = code.constant(0).storeNew(ISTORE);
        }

        void writeBlocks() {
            int sign = code.species(Lanes.LONGS)
                    .constant(Long.MIN_VALUE)
                    .broadcast(Lanes.LONGS)
                    .storeNew(ASTORE);
            int depthMask = code.species(Lanes.LONGS)
                    .constant(DEPTH_MASK)
                    .broadcast(Lanes.LONGS)
                    .storeNew(ASTORE);
            Label nextBlock = code.mark();
            // Vectors start at multiples of their length, so that a load can be served by one earlier store.
            int pixels = stride / samples;
            int column = field(LEFT).op(L2I).constant(-pixels).op(IAND).storeNew(ISTORE);
            int top = field(TOP).op(L2I).storeNew(ISTORE);
            int right = field(RIGHT).op(L2I).storeNew(ISTORE);
            int bottom = field(BOTTOM).op(L2I).storeNew(ISTORE);
            int id = spread(ID, 0);
            int y = positions(top, GROUP);
            int[] atLeft = new int[DEPTH + 1];
            int[] across = new int[atLeft.length];
            int[] down = new int[atLeft.length];
            for (int plane = 0; plane < atLeft.length; plane++) {
                atLeft[plane] =
                        apply(spread(PLANE * plane, 0), "ADD", apply(spread(PLANE * plane + SLOPE_Y, 0), "MUL", y));
                across[plane] = spread(PLANE * plane + SLOPE_X, 0);
                down[plane] = spread(PLANE * plane + SLOPE_Y, SUBPIXEL_BITS);
            }

            // HotSpot boxes a vector that an outer loop carries, so each column starts afresh.
            Label nextColumn = code.mark();
            int x = positions(column, 0);
            int[] values = new int[atLeft.length];
            Arrays.setAll(values, plane -> apply(atLeft[plane], "ADD", apply(across[plane], "MUL", x)));
            int index = keyAt(top, column);
            int end = keyAt(bottom, column);

            Label nextRow = code.mark();
            int outside = apply(apply(values[0], "OR", values[1]), "OR", values[2]);
            int key = apply(apply(values[DEPTH], "AND", depthMask), "OR", id);
            if (peels) {
                outside = apply(outside, "OR", apply(apply(key, "SUB", load(CEILINGS, index)), "XOR", sign));
            }
            // A key that does not count is made negative.
            int counted = apply(key, "OR", apply(outside, "AND", sign));
            code.load(ALOAD, apply(counted, "MAX", load(KEYS, index)))
                    .load(ALOAD, arrays[KEYS])
                    .load(ILOAD, index)
                    .intoArray(Lanes.LONGS);
            advance(values, down);
            code.repeatWhileBelow(nextRow, index, samples << TILE_BITS, end);
            code.repeatWhileBelow(nextColumn, column, pixels, right);
            code.repeatWhileBelow(nextBlock, at, BLOCK, VectorAssembler.COUNT);
        }

        private VectorAssembler field(int offset) {
            return code.element(arrays[BLOCKS], at, offset, LALOAD);
        }

        private int spread(int offset, int shift) {
            code.species(Lanes.LONGS);
            return field(offset).constant(shift).op(LSHL).broadcast(Lanes.LONGS).storeNew(ASTORE);
        }

        private int positions(int pixel, int offset) {
            int corner = code.species(Lanes.LONGS)
                    .load(ILOAD, pixel)
                    .constant(SUBPIXEL_BITS)
                    .op(ISHL)
                    .op(I2L)
                    .broadcast(Lanes.LONGS)
                    .storeNew(ASTORE);
            return apply(
                    corner,
                    "ADD",
                    load(
                            OFFSETS,
                            code.load(ILOAD, part).constant(offset).op(IADD).storeNew(ISTORE)));
        }

        private int keyAt(int row, int column) {
            code.load(ILOAD, row)
                    .constant(TILE_BITS)
                    .op(ISHL)
                    .load(ILOAD, column)
                    .op(IADD);
            return code.constant(samples).op(IMUL).load(ILOAD, part).op(IADD).storeNew(ISTORE);
        }

        private int load(int array, int index) {
            return code.species(Lanes.LONGS)
                    .load(ALOAD, arrays[array])
                    .load(ILOAD, index)
                    .fromArray(Lanes.LONGS)
                    .storeNew(ASTORE);
        }

        private int apply(int first, String operator, int second) {
            return code.load(ALOAD, first)
                    .lanewise(Lanes.LONGS, operator, second)
                    .storeNew(ASTORE);
        }

        private void advance(int[] vectors, int[] steps) {
            for (int i = 0; i < vectors.length; i++) {
                code.load(ALOAD, vectors[i])
                        .lanewise(Lanes.LONGS, "ADD", steps[i])
                        .store(ASTORE, vectors[i]);
            }
        }
    }

    @Override
    public Trial trial(boolean whole) {
        int count = whole ? 32 : 2;
        long[][] longs = {
            new long[BLOCK * count],
            new long[(2 * GROUP) << TILE_BITS],
            new long[(2 * GROUP) << TILE_BITS],
            new long[2 * GROUP]
        };
        for (int block = 0; block < count; block++) {
            longs[BLOCKS][BLOCK * block + RIGHT] = whole ? WIDE - 1 : block == 0 ? 1 : GROUP / samples + 1;
            longs[BLOCKS][BLOCK * block + BOTTOM] = whole ? 2 : 2 - block;
        }
        return new Trial(0, new int[0], 0, longs, BLOCK * count);
    }
}
