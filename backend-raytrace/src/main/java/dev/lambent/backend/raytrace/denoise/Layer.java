package dev.lambent.backend.raytrace.denoise;

/** One part of a picture's light, with its noise. */
final class Layer {
    static final int CHANNELS = 4;

    /** The variance of a channel's value. It is {@link #EXACT} for a pixel that is to be left alone. */
    static final int VARIANCE = CHANNELS;

    static final int STRIDE = VARIANCE + 1;
    static final float EXACT = -1;

    final int width;
    final int height;
    final float[] values;

    Layer(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[STRIDE * width * height];
    }

    float get(int pixel, int channel) {
        return values[STRIDE * pixel + channel];
    }

    void set(int pixel, int channel, float value) {
        values[STRIDE * pixel + channel] = value;
    }

    boolean hasNoise() {
        for (int at = VARIANCE; at < values.length; at += STRIDE) {
            if (values[at] > 0) {
                return true;
            }
        }
        return false;
    }

    float gray(int pixel) {
        return PathSample.gray(values, STRIDE * pixel);
    }
}
