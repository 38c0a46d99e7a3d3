package dev.lambent.conformance;

import dev.lambent.image.Image;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * How far apart two pictures of one size are. Immutable.
 *
 * <pre>{@code
 * Difference difference = Difference.between(renderer.readImage(reference), frame.image()).withTolerance(2);
 * boolean close = difference.differingPercent() <= 0.1;
 * }</pre>
 *
 * <p>Errors are in sRGB levels: black to white is 255, whatever the pictures' bit depth. Both are first rounded to the
 * precision of the coarser. Two float pictures are neither rounded nor clamped, and a pixel with an infinite or NaN
 * sample that the other lacks is 255 apart. A colour's error is the larger of those seen over black and over white, so
 * alpha counts and colours hidden by it do not.
 */
@API(status = API.Status.STABLE)
public final class Difference {
    private final Image first;
    private final float[] errors;
    private final double mean;
    private final double rms;
    private final double tolerance;

    private Difference(Image first, float[] errors, double mean, double rms, double tolerance) {
        this.first = first;
        this.errors = errors;
        this.mean = mean;
        this.rms = rms;
        this.tolerance = tolerance;
    }

    /**
     * Measures two pictures, with a tolerance of 0. Their order matters only to the heat map.
     *
     * @throws IllegalArgumentException if their sizes differ
     */
    public static Difference between(Image first, Image second) {
        if (first.width() != second.width() || first.height() != second.height()) {
            throw new IllegalArgumentException("the sizes differ: " + first.width() + "x" + first.height() + " and "
                    + second.width() + "x" + second.height());
        }
        Levels these = Levels.of(first, second);
        Levels those = Levels.of(second, first);
        float[] errors = new float[first.width() * first.height()];
        double[] a = new double[4];
        double[] b = new double[4];
        double sum = 0;
        double squares = 0;
        for (int y = 0, pixel = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++, pixel++) {
                these.read(x, y, a);
                those.read(x, y, b);
                for (int channel = 0; channel < 3 && !Arrays.equals(a, b); channel++) {
                    double error = error(a, b, channel);
                    errors[pixel] = Math.max(errors[pixel], (float) error);
                    sum += error;
                    squares += error * error;
                }
            }
        }
        double samples = 3.0 * errors.length;
        return new Difference(first, errors, sum / samples, Math.sqrt(squares / samples), 0);
    }

    private static double error(double[] a, double[] b, int channel) {
        if (Double.compare(a[channel], b[channel]) == 0 && Double.compare(a[3], b[3]) == 0) {
            return 0;
        }
        double overBlack = (a[channel] * a[3] - b[channel] * b[3]) / Levels.WHITE;
        double error = Math.max(Math.abs(overBlack), Math.abs(overBlack - (a[3] - b[3])));
        return Float.isFinite((float) error) ? error : Levels.WHITE;
    }

    /**
     * Returns a copy in which a pixel differs only if its error is above some levels.
     *
     * @throws IllegalArgumentException if they are negative
     */
    public Difference withTolerance(double levels) {
        if (!(levels >= 0)) {
            throw new IllegalArgumentException("a tolerance must be at least 0 levels, not " + levels);
        }
        return new Difference(first, errors, mean, rms, levels);
    }

    /** Returns how many pixels have a colour whose error is above the tolerance. */
    public int differingPixels() {
        int count = 0;
        for (float error : errors) {
            count += error > tolerance ? 1 : 0;
        }
        return count;
    }

    /** Returns the differing pixels' share of all, from 0 to 100. */
    public double differingPercent() {
        return 100.0 * differingPixels() / errors.length;
    }

    /** Returns the largest error, in levels. */
    public double max() {
        float max = 0;
        for (float error : errors) {
            max = Math.max(max, error);
        }
        return max;
    }

    /** Returns the mean error of red, green and blue over all pixels, in levels. */
    public double mean() {
        return mean;
    }

    /** Returns the root of the mean squared error, in levels. */
    public double rms() {
        return rms;
    }

    /** Returns the peak signal-to-noise ratio in decibels, with white as the peak; infinite for equal pictures. */
    public double psnr() {
        return 20 * StrictMath.log10(Levels.WHITE / rms);
    }

    /**
     * Returns the first picture in dim grey, with each differing pixel coloured by its error: blue up to 1 level, then
     * purple at 4, red at 16, orange at 64 and yellow from 256.
     */
    public Image heatMap() {
        return HeatMap.of(first, errors, tolerance);
    }

    /** Returns the figures as one line for people to read. */
    @Override
    public String toString() {
        return differingPixels() + " of " + errors.length + " pixels (" + brief(differingPercent()) + "%) differ"
                + (tolerance > 0 ? " by more than " + brief(tolerance) : "")
                + "; max " + brief(max()) + ", mean " + brief(mean) + ", RMS " + brief(rms) + " of 255 levels"
                + (rms > 0 ? "; PSNR " + brief(psnr()) + " dB" : "");
    }

    private static String brief(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
