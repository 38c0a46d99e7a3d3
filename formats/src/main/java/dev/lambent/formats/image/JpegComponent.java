package dev.lambent.formats.image;

import java.util.Arrays;

/** One channel of a progressive JPEG: the coefficients of its 8x8 blocks as the scans gather them, then its samples. */
final class JpegComponent {
    /** For each place in zigzag order, eight times its row plus its column. */
    private static final int[] UNZIGZAG = new int[64];

    /** The cosine of frequency u at sample x, scaled as in annex A.3.3 of T.81, at 8u + x. */
    private static final float[] WAVES = new float[64];

    static {
        for (int diagonal = 0, place = 0; diagonal < 15; diagonal++) {
            for (int i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++) {
                UNZIGZAG[place++] = diagonal % 2 == 1 ? 8 * i + diagonal - i : 8 * (diagonal - i) + i;
            }
        }
        for (int i = 0; i < 64; i++) {
            WAVES[i] = (float)
                    (i < 8 ? Math.sqrt(0.125) : StrictMath.cos((2 * (i % 8) + 1) * (i >> 3) * Math.PI / 16) / 2);
        }
    }

    final int id;
    final int quantizer;

    // The blocks of one coding unit.
    final int across;
    final int down;

    // Its size in samples.
    final int width;
    final int height;

    /** The blocks in a row, which is padded to whole coding units. */
    final int stride;

    /** Each block's first coefficient. */
    final short[] means;

    /** 64 for each block, in zigzag order; the first is unused. A block has none until one is {@link #present}. */
    final short[][] details;

    /** For each block, a bit for each detail that is not 0. Most are, and neither refining nor drawing visits those. */
    final long[] present;

    /** Takes the component's three bytes in the frame header, its size, and the size of the picture in coding units. */
    JpegComponent(byte[] data, int at, int width, int height, int unitsAcross, int unitsDown) {
        id = data[at];
        across = (data[at + 1] >> 4) & 15;
        down = data[at + 1] & 15;
        quantizer = data[at + 2];
        this.width = width;
        this.height = height;
        stride = unitsAcross * across;
        means = new short[stride * unitsDown * down];
        present = new long[means.length];
        details = new short[means.length][];
    }

    /** Sets a detail that was 0, given its bit in {@link #present}. */
    void add(int block, long place, int value) {
        if (present[block] == 0) {
            details[block] = new short[64];
        }
        details[block][Long.numberOfTrailingZeros(place)] = (short) value;
        present[block] |= place;
    }

    /** Writes a row of blocks as eight lines of eight times the stride, given the quantiser's steps in zigzag order. */
    void drawRow(int row, int[] steps, byte[] samples, int top) {
        int length = 8 * stride;
        for (int column = 0; column < stride; column++) {
            Arrays.fill(samples, top + 8 * column, top + 8 * column + 8, toByte(mean(row * stride + column, steps)));
        }
        for (int y = 1; y < 8; y++) {
            System.arraycopy(samples, top, samples, top + y * length, length);
        }
        float[] lines = new float[64];
        for (int column = 0; column < stride; column++) {
            int block = row * stride + column;
            if (present[block] != 0) {
                int used = transformAcross(block, steps, lines);
                for (int y = 0; y < 8; y++) {
                    transformDown(lines, used, y, mean(block, steps), samples, top + y * length + 8 * column);
                }
            }
        }
    }

    /** The half rounds. */
    private float mean(int block, int[] steps) {
        return (float) (means[block] * steps[0]) / 8 + 128.5f;
    }

    /** Sums the waves along x, in one line for each frequency along y, and returns a bit for each line in use. */
    private int transformAcross(int block, int[] steps, float[] lines) {
        Arrays.fill(lines, 0);
        int used = 0;
        for (long left = present[block]; left != 0; left &= left - 1) {
            int place = Long.numberOfTrailingZeros(left);
            float amount = (float) (details[block][place] * steps[place]);
            int line = UNZIGZAG[place] & 56;
            int wave = 8 * (UNZIGZAG[place] & 7);
            for (int x = 0; x < 8; x++) {
                lines[line + x] += amount * WAVES[wave + x];
            }
            used |= 1 << (line >> 3);
        }
        return used;
    }

    /** The eight sums are variables, as an array would be several times slower until the JVM has optimised this. */
    private static void transformDown(float[] lines, int used, int y, float mean, byte[] samples, int to) {
        float s0 = mean;
        float s1 = mean;
        float s2 = mean;
        float s3 = mean;
        float s4 = mean;
        float s5 = mean;
        float s6 = mean;
        float s7 = mean;
        for (int left = used, line = 0; left != 0; left >>= 1, line += 8) {
            float weight = WAVES[line + y];
            s0 += weight * lines[line];
            s1 += weight * lines[line + 1];
            s2 += weight * lines[line + 2];
            s3 += weight * lines[line + 3];
            s4 += weight * lines[line + 4];
            s5 += weight * lines[line + 5];
            s6 += weight * lines[line + 6];
            s7 += weight * lines[line + 7];
        }
        samples[to] = toByte(s0);
        samples[to + 1] = toByte(s1);
        samples[to + 2] = toByte(s2);
        samples[to + 3] = toByte(s3);
        samples[to + 4] = toByte(s4);
        samples[to + 5] = toByte(s5);
        samples[to + 6] = toByte(s6);
        samples[to + 7] = toByte(s7);
    }

    private static byte toByte(float value) {
        int whole = (int) value;
        return (byte) (whole >>> 8 == 0 ? whole : ~whole >> 31);
    }
}
