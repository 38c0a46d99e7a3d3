package dev.lambent.backend.raytrace.denoise;

import java.util.Optional;

/** Some rows of a denoised picture. All values are means over a pixel's paths. */
public final class DenoisedRows {
    private final Layer reflected;
    private final Optional<Layer> plain;
    private final int top;
    private final int end;

    /** Takes layers whose first row is the picture's row {@code top}. */
    DenoisedRows(Layer reflected, Optional<Layer> plain, int top, int end) {
        this.reflected = reflected;
        this.plain = plain;
        this.top = top;
        this.end = end;
    }

    /** Returns the row after the last. */
    public int end() {
        return end;
    }

    /** Returns the direct and the indirect radiance together. */
    public float reflected(int column, int row, int channel) {
        return reflected.get(pixel(column, row), channel);
    }

    /** Returns the variance that this radiance had before it was filtered. */
    public float variance(int column, int row) {
        return reflected.get(pixel(column, row), Layer.VARIANCE);
    }

    /** Returns whether the pixel's plain colour had noise. */
    public boolean filtersPlain(int column, int row) {
        return plain.isPresent() && plain.get().get(pixel(column, row), Layer.VARIANCE) >= 0;
    }

    /** Returns a channel of {@link PathSample#PLAIN}, of a pixel that {@linkplain #filtersPlain had noise} there. */
    public float plain(int column, int row, int channel) {
        return plain.orElseThrow().get(pixel(column, row), channel);
    }

    private int pixel(int column, int row) {
        return (row - top) * reflected.width + column;
    }
}
