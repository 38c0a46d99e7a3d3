package dev.lambent.backend.raytrace.guiding;

import java.util.Arrays;

/** What paths found at the surfaces that they met. */
public final class Observations {
    /** The position comes first. */
    static final int STRIDE = 7;

    static final int FACING = 3;

    /** A source of direct light, or {@link GuideCell#SOURCES} plus the bin of a direction. */
    static final int KEY = 4;

    static final int VALUE = 5;

    /** Of a bounce: how many times as likely a guide made its direction as the BSDF alone would have. */
    static final int GAIN = 6;

    float[] values = new float[1024 * STRIDE];
    int count;

    /** Creates an empty list. */
    public Observations() {}

    /**
     * Adds a light sample that was tried at a point.
     *
     * @param facing from {@link PathGuide#facing}
     * @param source as {@link GuideCell#visibility} takes it
     * @param visibility the share of that light which arrived, times the cosine
     */
    public void addVisibility(float x, float y, float z, int facing, int source, float visibility) {
        add(x, y, z, facing, source, visibility);
    }

    /** Adds a bounce in the direction of a {@linkplain GuideCell#bin bin}, and returns its index. */
    public int addBounce(float x, float y, float z, int facing, int bin, float gain) {
        int index = add(x, y, z, facing, GuideCell.SOURCES + bin, 0);
        values[STRIDE * index + GAIN] = gain;
        return index;
    }

    private int add(float x, float y, float z, int facing, int key, float value) {
        int at = STRIDE * count;
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = z;
        values[at + FACING] = facing;
        values[at + KEY] = key;
        values[at + VALUE] = value;
        return count++;
    }

    /** Notes the estimate of reflected radiance that came of a bounce. */
    public void setBounced(int index, float radiance) {
        values[STRIDE * index + VALUE] = radiance > 0 && radiance < 0x1p60f ? radiance : 0;
    }

    /** Appends others. */
    public void addAll(Observations others) {
        int end = STRIDE * (count + others.count);
        if (end > values.length) {
            values = Arrays.copyOf(values, Math.max(end, values.length / STRIDE * 3 / 2 * STRIDE));
        }
        System.arraycopy(others.values, 0, values, STRIDE * count, STRIDE * others.count);
        count += others.count;
    }

    /** Returns the mean light that the bounces found, or 1 if they found none. */
    float meanBounced() {
        double sum = 0;
        int bounces = 0;
        for (int at = 0; at < STRIDE * count; at += STRIDE) {
            if (values[at + KEY] >= GuideCell.SOURCES) {
                sum += values[at + VALUE];
                bounces++;
            }
        }
        return sum > 0 ? (float) (sum / bounces) : 1;
    }
}
