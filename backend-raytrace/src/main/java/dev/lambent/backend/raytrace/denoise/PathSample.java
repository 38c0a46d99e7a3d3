package dev.lambent.backend.raytrace.denoise;

/** What one camera path tells the denoiser: the places of its numbers in a run of {@link #LENGTH} floats. */
public final class PathSample {
    /** Radiance that came to the first surface that is not a mirror straight from a light. */
    public static final int DIRECT = 0;

    /** Radiance that bounced before it came there. */
    public static final int INDIRECT = 3;

    /** The colour that is shown as it is, and how much of a transparent background was seen. */
    public static final int PLAIN = 6;

    /** The share of even light that the first surface sends to the eye. */
    public static final int ALBEDO = 10;

    /** What is added to the albedo by surfaces that a random choice led to, in a mirror or behind glass. */
    public static final int RANDOM_ALBEDO = 13;

    /** The first surface's normal, plus those of the surfaces that it shows, each times its weight. */
    public static final int NORMAL = 16;

    public static final int INVERSE_DEPTH = 19;

    /** 1 if the path met a lit surface, or anything by a random choice. */
    public static final int COVERED = 20;

    /** 1 if a random choice decided whether it went through glass. */
    public static final int RANDOM = 21;

    /** That of a path which met a floor that shows only shadows. It differs by chance from its like, but from no other. */
    public static final float HALF_RANDOM = 0.5f;

    public static final int LENGTH = 22;

    private PathSample() {}

    /** Returns the mean of the three channels that start at an index. */
    public static float gray(float[] values, int at) {
        return (values[at] + values[at + 1] + values[at + 2]) * (1f / 3);
    }
}
