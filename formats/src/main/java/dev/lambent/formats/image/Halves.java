package dev.lambent.formats.image;

/** IEEE 754 binary16: a sign, five bits of exponent biased by 15, and ten of fraction. */
final class Halves {
    private static final int INFINITY = 0x7c00;

    private Halves() {}

    static float toFloat(int bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        float size = exponent == 0
                ? fraction * 0x1p-24f
                : Float.intBitsToFloat((exponent == 0x1f ? 0xff : exponent + 112) << 23 | fraction << 13);
        return (bits & 0x8000) != 0 ? -size : size;
    }

    /** Rounds to the nearest, and to even at a tie. NaN becomes infinite. */
    static int of(float value) {
        int sign = Float.floatToRawIntBits(value) >>> 16 & 0x8000;
        float size = Math.abs(value);
        if (size < 0x1p-14f) {
            return sign | (int) Math.rint(size * 0x1p24f);
        }
        int bits = Float.floatToRawIntBits(size) - (112 << 23);
        return sign | Math.min(INFINITY, (bits + 0xfff + (bits >> 13 & 1)) >> 13);
    }
}
