package dev.lambent.kernels;

import java.util.Arrays;

/** The interpreter's code for each operation: a loop simple enough for HotSpot to vectorise by itself, where it can. */
final class RowLoops {
    // The commonest scalars, as rows, so that they need no broadcast. Nothing writes these.
    static final float[] ZEROS = new float[LaneBatch.ROW_LENGTH];
    static final float[] ONES = new float[LaneBatch.ROW_LENGTH];

    static {
        Arrays.fill(ONES, 1);
    }

    private RowLoops() {}

    static void run(ArithmeticSpec.Operation operation, float[][] rows, int[] places, float[] scalars, int n) {
        Opcode opcode = operation.opcode();
        float[] out = rows[places[operation.result()]];
        int first = operation.a();
        int second = operation.b();
        if ((first < 0) != (second < 0)) {
            float[] row = rows[places[Math.max(first, second)]];
            float scalar = scalars[places[~Math.min(first, second)]];
            if (withScalar(opcode, out, row, scalar, first < 0, n) || clamp(operation, out, row, scalar, n)) {
                return;
            }
        }
        float[] a = row(first, 1, rows, places, scalars, n);
        float[] b = second == first ? a : row(second, 2, rows, places, scalars, n);
        switch (opcode) {
            case COPY -> System.arraycopy(a, 0, out, 0, n);
            case ADD -> add(out, a, b, n);
            case SUB -> subtract(out, a, b, n);
            case MUL -> multiply(out, a, b, n);
            case DIV -> divide(out, a, b, n);
            case NEGATE -> scale(out, a, -1, n);
            case ABS -> abs(out, a, n);
            case SQRT -> sqrt(out, a, n);
            case POWER -> power(out, a, n);
            case EXPONENT -> exponent(out, a, n);
            case MANTISSA -> mantissa(out, a, n);
            default -> {
                float[] c = operation.c() == second ? b : row(operation.c(), 3, rows, places, scalars, n);
                float[] d = operation.d() == second ? b : row(operation.d(), 4, rows, places, scalars, n);
                if (opcode == Opcode.IF_LESS) {
                    ifLess(out, a, b, c, d, n);
                } else if (opcode == Opcode.IF_AT_MOST) {
                    ifAtMost(out, a, b, c, d, n);
                } else {
                    ifEqual(out, a, b, c, d, n);
                }
            }
        }
    }

    /** Does the commonest operations without broadcasting their scalar to a row, and returns whether it did. */
    private static boolean withScalar(Opcode opcode, float[] out, float[] row, float scalar, boolean leads, int n) {
        if (opcode == Opcode.MUL) {
            scale(out, row, scalar, n);
        } else if (opcode == Opcode.ADD) {
            offset(out, row, scalar, n);
        } else if (opcode == Opcode.SUB && leads) {
            subtractFrom(out, row, scalar, n);
        } else if (opcode == Opcode.SUB) {
            offset(out, row, -scalar, n);
        } else {
            return false;
        }
        return true;
    }

    /** The same for the greater or the lesser of a row and a scalar, as {@link Emitter#max} and {@link Emitter#min} select them. */
    private static boolean clamp(ArithmeticSpec.Operation select, float[] out, float[] row, float scalar, int n) {
        if (select.opcode() != Opcode.IF_LESS
                || select.c() != Math.max(select.a(), select.b())
                || select.d() != Math.min(select.a(), select.b())) {
            return false;
        }
        if (select.a() < 0) {
            atLeast(out, row, scalar, n);
        } else {
            atMost(out, row, scalar, n);
        }
        return true;
    }

    private static float[] row(int operand, int spare, float[][] rows, int[] places, float[] scalars, int n) {
        if (operand >= 0) {
            return rows[places[operand]];
        }
        float scalar = scalars[places[~operand]];
        if (scalar == 1 || Float.floatToRawIntBits(scalar) == 0) {
            return scalar == 1 ? ONES : ZEROS;
        }
        float[] row = rows[rows.length - spare];
        Arrays.fill(row, 0, n, scalar);
        return row;
    }

    static void mix(float[] out, float[] to, float[] shares, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += (to[i] - out[i]) * shares[i];
        }
    }

    private static void add(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void divide(float[] out, float[] a, float[] b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void scale(float[] out, float[] a, float b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b;
        }
    }

    private static void offset(float[] out, float[] a, float b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b;
        }
    }

    private static void subtractFrom(float[] out, float[] a, float b, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = b - a[i];
        }
    }

    private static void atLeast(float[] out, float[] a, float b, int n) {
        for (int i = 0; i < n; i++) {
            float value = a[i];
            out[i] = b < value ? value : b;
        }
    }

    private static void atMost(float[] out, float[] a, float b, int n) {
        for (int i = 0; i < n; i++) {
            float value = a[i];
            out[i] = value < b ? value : b;
        }
    }

    private static void abs(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (float) Math.sqrt(a[i]);
        }
    }

    private static void power(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Opcode.power(a[i]);
        }
    }

    private static void exponent(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Opcode.exponent(a[i]);
        }
    }

    private static void mantissa(float[] out, float[] a, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Opcode.mantissa(a[i]);
        }
    }

    // Both choices are read first, so that the JVM can pick one without a branch.
    private static void ifLess(float[] out, float[] a, float[] b, float[] c, float[] d, int n) {
        for (int i = 0; i < n; i++) {
            float yes = c[i];
            float no = d[i];
            out[i] = a[i] < b[i] ? yes : no;
        }
    }

    private static void ifAtMost(float[] out, float[] a, float[] b, float[] c, float[] d, int n) {
        for (int i = 0; i < n; i++) {
            float yes = c[i];
            float no = d[i];
            out[i] = a[i] <= b[i] ? yes : no;
        }
    }

    private static void ifEqual(float[] out, float[] a, float[] b, float[] c, float[] d, int n) {
        for (int i = 0; i < n; i++) {
            float yes = c[i];
            float no = d[i];
            out[i] = a[i] == b[i] ? yes : no;
        }
    }
}
