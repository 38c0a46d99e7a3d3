package dev.lambent.kernels;

/** What an instruction does. All arithmetic here is exactly rounded, on every processor. */
enum Opcode {
    COPY,
    ADD,
    SUB,
    MUL,
    DIV,
    NEGATE,
    ABS,
    SQRT,
    IF_LESS,
    IF_AT_MOST,
    IF_EQUAL,
    /** Moves the operand's lowest bits into the exponent. */
    POWER,
    /** For a = m 2^e, with m between the roots of 1/2 and 2, gives e plus {@link #ROUNDER}. */
    EXPONENT,
    /** For the same a, gives m. */
    MANTISSA,
    TABLE,
    TEXEL,
    /** Blends texels. Its coordinates are wrapped already, and run from 1 to 2; its level is biased. */
    FILTER;

    /** Floats near 1.5 x 2^23 are the whole numbers, so adding it rounds and leaves the result in the low bits. */
    static final float ROUNDER = 12582912f;

    static final int ROUNDER_BITS = 0x4b400000;
    static final int ROOT_HALF_BITS = 0x3f3504f3;
    static final int FRACTION_WIDTH = 23;
    static final int FRACTION_MASK = (1 << FRACTION_WIDTH) - 1;

    boolean isGather() {
        return this == TABLE || this == TEXEL || this == FILTER;
    }

    boolean selects() {
        return this == IF_LESS || this == IF_AT_MOST || this == IF_EQUAL;
    }

    /** Returns roughly how many calls of the Vector API it takes. */
    int weight() {
        return switch (this) {
            case COPY -> 0;
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> 2;
            case POWER -> 3;
            case EXPONENT, MANTISSA -> 6;
            default -> 1;
        };
    }

    /** Returns roughly how many cycles a vector's result takes. */
    int latency() {
        return switch (this) {
            case COPY -> 0;
            case SQRT -> 15;
            case DIV -> 11;
            // Java 17 takes four instructions for a select of 512 bits.
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> 10;
            case NEGATE, ABS, POWER -> 1;
            default -> 3;
        };
    }

    float apply(float a, float b, float c, float d) {
        return switch (this) {
            case COPY -> a;
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> (float) Math.sqrt(a);
            case IF_LESS -> a < b ? c : d;
            case IF_AT_MOST -> a <= b ? c : d;
            case IF_EQUAL -> a == b ? c : d;

            case POWER -> power(a);
            case EXPONENT -> exponent(a);
            case MANTISSA -> mantissa(a);
            case TABLE, TEXEL, FILTER -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    static float power(float a) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(a) << FRACTION_WIDTH);
    }

    static float exponent(float a) {
        return Float.intBitsToFloat(((Float.floatToRawIntBits(a) - ROOT_HALF_BITS) >> FRACTION_WIDTH) + ROUNDER_BITS);
    }

    static float mantissa(float a) {
        return Float.intBitsToFloat(((Float.floatToRawIntBits(a) - ROOT_HALF_BITS) & FRACTION_MASK) + ROOT_HALF_BITS);
    }
}
