package dev.lambent.cli.view;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Maps a slider's position to a number and back.
 *
 * @param low the number at its left end
 * @param high the number at its right end
 * @param power above 1, gives small numbers more room
 */
record SliderScale(double low, double high, double power) {
    /** Ranges that are wider than this many times their usual value are curved. */
    private static final double WIDE = 16;

    /** Returns a scale over a range. An open end lies at some times the usual value. */
    static SliderScale of(double min, double max, double usual) {
        if (Double.isFinite(min) && Double.isFinite(max)) {
            double spans = (max - min) / Math.max(1, usual - min);
            // The curve puts the usual value a third of the way along.
            return new SliderScale(min, max, min >= 0 && spans > WIDE ? Math.log(spans) / Math.log(3) : 1);
        }
        double reach = 4 * Math.max(1, Math.abs(usual));
        if (Double.isFinite(min)) {
            return new SliderScale(min, Math.max(0, min) + 2 * reach, 3);
        }
        return new SliderScale(Math.min(0, max) - reach, Math.min(max, reach), 1);
    }

    /** Returns the number at a share of the slider's length, to three digits. */
    double at(double share) {
        double exact = low + (high - low) * Math.pow(share, power);
        double rounded = BigDecimal.valueOf(exact).round(new MathContext(3)).doubleValue();
        boolean fineEnough = Math.abs(rounded - exact) <= (high - low) / 200;
        return Math.max(low, Math.min(high, fineEnough ? rounded : exact));
    }

    double shareOf(double number) {
        return high > low ? Math.pow(Math.max(0, Math.min(1, (number - low) / (high - low))), 1 / power) : 0;
    }
}
