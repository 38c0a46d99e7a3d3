package dev.lambent.formats.image;

import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The 8 x 8 blocks of OpenEXR's DWA, which are JPEG's with halves for coefficients and a curve for high values. */
final class DwaBlock {
    /** A coefficient with this high byte is a run of zeros, of the low byte's length; 0 runs to the end. */
    private static final int ZEROS = 0xff;

    /** The place of each coefficient: along the diagonals, to and fro. */
    private static final int[] ZIGZAG = IntStream.range(0, 64)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(at -> at / 8 + at % 8)
                    .thenComparingInt(at -> (at / 8 + at % 8) % 2 == 0 ? at % 8 : at / 8))
            .mapToInt(at -> at)
            .toArray();

    /** The orthonormal cosine of each frequency at each of the eight places. */
    private static final float[] BASIS = new float[64];

    private static final char[] LINEAR = new char[1 << 15];

    static {
        for (int i = 0; i < BASIS.length; i++) {
            int frequency = i / 8;
            BASIS[i] = (float)
                    (StrictMath.cos((2 * (i % 8) + 1) * frequency * Math.PI / 16) / Math.sqrt(frequency == 0 ? 8 : 4));
        }
        for (int half = 0; Float.isFinite(Halves.toFloat(half)); half++) {
            double value = Halves.toFloat(half);
            LINEAR[half] = (char)
                    Halves.of((float) (value <= 1 ? StrictMath.pow(value, 2.2) : StrictMath.exp(2.2 * (value - 1))));
        }
    }

    private DwaBlock() {}

    /** Reads the other coefficients of a block, and gives its values row by row. */
    static void decode(char mean, CharBuffer coefficients, float[] values) {
        float[] rows = new float[64];
        addToRow(rows, 0, mean);
        int usedRows = 1;
        for (int at = 1; at < 64; ) {
            char next = coefficients.get();
            if (next >> 8 == ZEROS) {
                at += (next & 0xff) == 0 ? 64 : next & 0xff;
            } else {
                usedRows = Math.max(usedRows, ZIGZAG[at] / 8 + 1);
                addToRow(rows, ZIGZAG[at++], next);
            }
        }
        Arrays.fill(values, 0);
        for (int row = 0; row < usedRows; row++) {
            for (int i = 0; i < 64; i++) {
                values[i] += BASIS[8 * row + (i >> 3)] * rows[8 * row + (i & 7)];
            }
        }
    }

    private static void addToRow(float[] rows, int place, char half) {
        float coefficient = Halves.toFloat(half);
        for (int x = 0; x < 8; x++) {
            rows[place / 8 * 8 + x] += coefficient * BASIS[place % 8 * 8 + x];
        }
    }

    /** Turns Y', Cb and Cr into R', G' and B' by Rec. 709, with the format's own roundings. */
    static void toRgb(float[] first, float[] second, float[] third) {
        for (int i = 0; i < 64; i++) {
            float luma = first[i];
            float blue = second[i];
            float red = third[i];
            first[i] = luma + 1.5747f * red;
            second[i] = luma - 0.1873f * blue - 0.4682f * red;
            third[i] = luma + 1.8556f * blue;
        }
    }

    /** Undoes the curve, which is a gamma of 2.2 up to 1 and a logarithm above. */
    static int toLinear(int half) {
        return (half & 0x8000) | LINEAR[half & 0x7fff];
    }
}
