package dev.lambent.kernels;

import dev.lambent.image.Wrap;
import java.util.function.IntToDoubleFunction;

/** Spells out the functions that processors do not round exactly, as range reductions and Taylor series. */
final class Transcendentals {
    /** Smaller powers become 0, which keeps their products clear of the slow subnormal numbers. */
    private static final double LEAST_EXPONENT = -80;

    private static final double LN2 = StrictMath.log(2);

    /** Pi in three parts; the first two are short, so their multiples are exact (Cody and Waite, 1980). */
    private static final double[] PI_PARTS = {3.140625, 0x1.fbp-11, Math.PI - 3.140625 - 0x1.fbp-11};

    private final Emitter code;

    Transcendentals(Emitter code) {
        this.code = code;
    }

    Variable floor(Variable x) {
        Variable whole = code.constant(1 << Opcode.FRACTION_WIDTH);
        Variable shift = code.ifLess(x, code.constant(0), code.constant(-(1 << Opcode.FRACTION_WIDTH)), whole);
        Variable nearest = code.sub(code.add(x, shift), shift);
        Variable below = code.ifLess(x, nearest, code.add(nearest, -1), nearest);
        return code.ifLess(code.apply(Opcode.ABS, x), whole, below, x);
    }

    Variable exp2(Variable x) {
        Variable capped = code.min(code.constant(128), x);
        Variable ranged = code.ifLess(x, code.constant(LEAST_EXPONENT), code.constant(-127), capped);
        double biased = Opcode.ROUNDER + 127.0;
        Variable rounded = code.add(ranged, biased);
        Variable rest = code.sub(ranged, code.add(rounded, -biased));
        Variable series = polynomial(rest, 7, n -> StrictMath.pow(LN2, n) / factorial(n));
        return code.mul(series, code.apply(Opcode.POWER, rounded));
    }

    /** Uses ln m = 2 artanh((m - 1) / (m + 1)). Subnormal numbers give about -127, and infinity gives 128. */
    Variable log2(Variable x) {
        Variable mantissa = code.apply(Opcode.MANTISSA, x);
        Variable ratio = code.apply(Opcode.DIV, code.add(mantissa, -1), code.add(mantissa, 1));
        Variable series = oddPolynomial(ratio, 4, n -> 2 / LN2 / (2 * n + 1));
        Variable sum = code.add(code.add(code.apply(Opcode.EXPONENT, x), -Opcode.ROUNDER), series);
        if (x.positive) {
            return sum;
        }
        Variable undefined = code.ifZero(x, code.constant(Double.NEGATIVE_INFINITY), code.constant(Double.NaN));
        return code.ifLess(code.constant(0), x, sum, undefined);
    }

    Variable sin(Variable x) {
        Variable halfTurns = round(code.mul(x, 1 / Math.PI));
        return wave(x, halfTurns, halfTurns);
    }

    Variable cos(Variable x) {
        Variable halfTurns = round(code.add(code.mul(x, 1 / Math.PI), 0.5));
        return wave(x, code.add(halfTurns, -0.5), halfTurns);
    }

    /** Returns the sine of x less a multiple of pi, negated if the parity is odd. */
    private Variable wave(Variable x, Variable multiple, Variable parity) {
        Variable rest = x;
        for (double part : PI_PARTS) {
            rest = code.sub(rest, code.mul(multiple, part));
        }
        Variable half = code.mul(parity, 0.5);
        Variable signed = code.apply(Opcode.IF_EQUAL, half, round(half), rest, code.apply(Opcode.NEGATE, rest));
        Variable series = oddPolynomial(signed, 6, n -> alternate(n) / factorial(2 * n + 1));
        return code.max(code.constant(-1), code.min(code.constant(1), series));
    }

    Variable atan2(Variable y, Variable x) {
        Variable zero = code.constant(0);
        Variable across = code.apply(Opcode.ABS, x);
        Variable up = code.apply(Opcode.ABS, y);
        Variable small = code.min(up, across);
        Variable large = code.ifLess(up, across, across, up);
        Variable slope = code.ifZero(large, small, code.apply(Opcode.DIV, small, large));
        // Above tan(pi/8) the angle is measured from the diagonal, where the series is short again.
        Variable split = code.constant(StrictMath.sqrt(2) - 1);
        Variable turned = code.apply(Opcode.DIV, code.add(slope, -1), code.add(slope, 1));
        Variable series = oddPolynomial(code.ifLess(slope, split, slope, turned), 7, n -> alternate(n) / (2 * n + 1));
        Variable angle = code.ifLess(slope, split, series, code.add(series, Math.PI / 4));
        angle = code.ifLess(across, up, code.sub(code.constant(Math.PI / 2), angle), angle);
        angle = code.ifLess(x, zero, code.sub(code.constant(Math.PI), angle), angle);
        return code.ifLess(y, zero, code.apply(Opcode.NEGATE, angle), angle);
    }

    /** Returns a texture coordinate wrapped and moved to 1..2, where a float's bits are a fixed-point number. */
    Variable wrap(Variable coordinate, Wrap wrap) {
        Variable wrapped = switch (wrap) {
            case CLAMP -> coordinate;
            case REPEAT -> code.sub(coordinate, round(code.add(coordinate, -0.5)));
            case MIRROR -> code.apply(Opcode.ABS, code.sub(coordinate, code.mul(round(code.mul(coordinate, 0.5)), 2)));
        };
        return code.add(code.min(code.max(wrapped, code.constant(0)), code.constant(1)), 1);
    }

    /** Rounds by adding and subtracting a constant, which is exact for magnitudes below 2^22. */
    private Variable round(Variable x) {
        return code.add(code.add(x, Opcode.ROUNDER), -Opcode.ROUNDER);
    }

    private Variable oddPolynomial(Variable x, int terms, IntToDoubleFunction coefficient) {
        return code.mul(x, polynomial(code.mul(x, x), terms, coefficient));
    }

    private Variable polynomial(Variable x, int terms, IntToDoubleFunction coefficient) {
        Variable sum = code.constant(coefficient.applyAsDouble(terms - 1));
        for (int n = terms - 2; n >= 0; n--) {
            sum = code.add(code.mul(sum, x), coefficient.applyAsDouble(n));
        }
        return sum;
    }

    private static double alternate(int n) {
        return n % 2 == 0 ? 1 : -1;
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
