package dev.lambent.conformance;

import dev.lambent.image.Image;

/** Paints where two pictures differ. */
final class HeatMap {
    /** Blue, purple, red, orange and yellow: each lighter than the last, so the order shows in grey too. */
    private static final int[] RAMP = {0x3050ff, 0xb040e0, 0xff5050, 0xffa020, 0xffff60};

    /** The ramp's stops are at 1, 4, 16, 64 and 256 levels. */
    private static final double LEVELS_PER_STOP = 4;

    private HeatMap() {}

    /** Returns a dim grey copy of a picture, coloured wherever a pixel's error is above a tolerance. */
    static Image of(Image picture, float[] errors, double tolerance) {
        int[] shown = picture.toSrgb().argb();
        int[] heat = new int[errors.length];
        for (int i = 0; i < heat.length; i++) {
            heat[i] = 0xff000000 | (errors[i] > tolerance ? color(errors[i]) : dimmed(shown[i]));
        }
        return Image.ofSrgb(picture.width(), picture.height(), heat);
    }

    private static int dimmed(int argb) {
        int sum = (argb >> 16 & 0xff) + 2 * (argb >> 8 & 0xff) + (argb & 0xff);
        return 0x010101 * (sum * (argb >>> 24) / (255 * 16));
    }

    private static int color(double error) {
        double place = Math.min(RAMP.length - 1, StrictMath.log(Math.max(1, error)) / StrictMath.log(LEVELS_PER_STOP));
        int stop = Math.min(RAMP.length - 2, (int) place);
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = RAMP[stop] >> shift & 0xff;
            int to = RAMP[stop + 1] >> shift & 0xff;
            color |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
        }
        return color;
    }
}
