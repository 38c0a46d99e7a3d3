package dev.lambent.math;

import org.apiguardian.api.API;

/** The sRGB transfer function of IEC 61966-2-1. */
@API(status = API.Status.EXPERIMENTAL)
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    /** For each byte, the linear value from which the next byte is nearer. */
    private static final float[] UPPER_EDGES = new float[256];

    /** Where the curve is steepest a byte spans 1.24 steps of this table, so a step crosses at most one edge. */
    private static final int STEPS = 4096;

    private static final byte[] BYTE_AT_STEP = new byte[STEPS + 1];

    static {
        for (int i = 0; i < 256; i++) {
            LINEAR[i] = (float) decode(i / 255.0);
            UPPER_EDGES[i] = (float) decode((i + 0.5) / 255);
        }
        int encoded = 0;
        for (int step = 0; step <= STEPS; step++) {
            encoded += (float) step / STEPS >= UPPER_EDGES[encoded] ? 1 : 0;
            BYTE_AT_STEP[step] = (byte) encoded;
        }
    }

    private Srgb() {}

    /** Returns the linear value of an encoded one. */
    public static double decode(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }

    /** Returns the encoded value of a linear one. */
    public static double encode(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    }

    /** Returns the linear value of the argument's lowest byte. */
    public static float decodeByte(int encoded) {
        return LINEAR[encoded & 0xff];
    }

    /** Returns the nearest encoded byte, from 0 to 255. NaN gives 0. */
    public static int encodeByte(float linear) {
        float clamped = linear > 1 ? 1 : linear > 0 ? linear : 0;
        int encoded = BYTE_AT_STEP[(int) (clamped * STEPS)] & 0xff;
        return clamped >= UPPER_EDGES[encoded] ? encoded + 1 : encoded;
    }
}
