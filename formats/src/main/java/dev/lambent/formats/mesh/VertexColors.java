package dev.lambent.formats.mesh;

import dev.lambent.math.Srgb;

/** The colours of a model file: sRGB from 0 to 1, or to 255 if any is plainly above 1. */
public final class VertexColors {
    private final Triples written;
    private final double white;

    /** Takes the colours as the file gives them. */
    public VertexColors(Triples written) {
        this.written = written;
        boolean bytes = false;
        for (int i = 0; i < 3 * written.size(); i++) {
            bytes |= written.get(i / 3, i % 3) >= 2;
        }
        white = bytes ? 255 : 1;
    }

    /** Returns red, green, blue or alpha. A vertex without a colour is white. */
    public float linear(int position, int channel) {
        double value = channel < 3 && position < written.size() ? written.get(position, channel) / white : 1;
        return value < 1 ? (float) Srgb.decode(Math.max(0, value)) : 1;
    }
}
