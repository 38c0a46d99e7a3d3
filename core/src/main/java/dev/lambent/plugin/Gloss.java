package dev.lambent.plugin;

import org.apiguardian.api.API;

/** The ways in which a parameter can state the width of a highlight. They let one model take over from another. */
@API(status = API.Status.STABLE)
public enum Gloss {
    /** The exponent n of Blinn-Phong; the slope is sqrt(2 / (n + 2)), by Walter et al. (2007). */
    EXPONENT,
    /** Perceptual roughness, as in glTF: the square root of the slope. */
    ROUGHNESS,
    /** The RMS slope of the microfacets. */
    SLOPE;

    /** Returns a value in this form as one in another. */
    public double convert(double value, Gloss to) {
        double slope = switch (this) {
            case EXPONENT -> Math.sqrt(2 / (value + 2));
            case ROUGHNESS -> value * value;
            case SLOPE -> value;
        };
        return switch (to) {
            case EXPONENT -> 2 / Math.max(slope * slope, 1e-4) - 2;
            case ROUGHNESS -> Math.sqrt(slope);
            case SLOPE -> slope;
        };
    }
}
