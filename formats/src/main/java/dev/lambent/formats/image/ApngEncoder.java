package dev.lambent.formats.image;

import dev.lambent.image.Image;
import dev.lambent.io.ImageSequence;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Writes an animated PNG, whose first frame is also the still that older decoders show. Each later frame replaces the
 * rectangle that changed. There is always alpha, as the header is written before the later frames are drawn.
 */
final class ApngEncoder {
    private static final int MAX_SHORT = 0xffff;
    private static final int CONTROL_LENGTH = 26;
    private static final int FOREVER = 0;
    private static final byte DISPOSE_NONE = 0;
    private static final byte BLEND_SOURCE = 0;

    private final DataOutputStream out;
    private final boolean deep;

    /** Frame controls and frame data share one count. */
    private int sequence;

    private record Delay(int numerator, int denominator) {
        /** Returns the fraction of 16-bit numbers that is nearest to a frame's seconds. */
        static Delay of(double perSecond) {
            Delay best = new Delay(1, 1);
            double least = Double.POSITIVE_INFINITY;
            for (int seconds = 1; seconds <= MAX_SHORT && least > 1e-12; seconds++) {
                long frames = Math.max(1, Math.min(MAX_SHORT, Math.round(seconds * perSecond)));
                double error = Math.abs((double) frames / seconds - perSecond);
                if (error < least) {
                    least = error;
                    best = new Delay(seconds, (int) frames);
                }
            }
            return best;
        }
    }

    ApngEncoder(DataOutputStream out, boolean deep) {
        this.out = out;
        this.deep = deep;
    }

    void encode(ImageSequence frames) throws IOException {
        Delay delay = Delay.of(frames.perSecond());
        Image shown = next(frames, 0);
        Region whole = new Region(0, 0, shown.width(), shown.height());
        PngWriter.begin(out, shown, false, deep);
        PngWriter.chunk(
                out,
                "acTL",
                ByteBuffer.allocate(2 * Integer.BYTES)
                        .putInt(frames.count())
                        .putInt(FOREVER)
                        .array());
        control(whole, delay);
        PngWriter.pixels(part -> PngWriter.chunk(out, "IDAT", part), shown, 4, deep);
        for (int index = 1; index < frames.count(); index++) {
            Image picture = next(frames, index);
            Region region = deep ? whole : Region.changed(shown.argb(), picture.argb(), whole.width());
            control(region, delay);
            PngWriter.pixels(
                    this::data,
                    deep
                            ? picture
                            : Image.ofSrgb(region.width(), region.height(), region.cut(picture.argb(), whole.width())),
                    4,
                    deep);
            shown = picture;
        }
        PngWriter.chunk(out, "IEND", new byte[0]);
        out.flush();
    }

    private Image next(ImageSequence frames, int index) {
        return deep ? frames.get(index) : frames.get(index).toSrgb();
    }

    private void control(Region region, Delay delay) throws IOException {
        ByteBuffer content = ByteBuffer.allocate(CONTROL_LENGTH)
                .putInt(sequence++)
                .putInt(region.width())
                .putInt(region.height())
                .putInt(region.left())
                .putInt(region.top())
                .putShort((short) delay.numerator)
                .putShort((short) delay.denominator)
                .put(DISPOSE_NONE)
                .put(BLEND_SOURCE);
        PngWriter.chunk(out, "fcTL", content.array());
    }

    private void data(byte[] part) throws IOException {
        ByteBuffer content = ByteBuffer.allocate(Integer.BYTES + part.length);
        PngWriter.chunk(out, "fdAT", content.putInt(sequence++).put(part).array());
    }
}
