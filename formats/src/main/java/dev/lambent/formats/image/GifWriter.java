package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.internal.Numbers;
import dev.lambent.io.AnimationWriter;
import dev.lambent.io.ImageSequence;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes GIF: 255 colours a frame, and pixels that are either clear or opaque. */
public final class GifWriter implements AnimationWriter {
    /** Delays are hundredths of a second, and browsers play a delay of one as ten. */
    private static final double FASTEST = 50;

    @Override
    public String name() {
        return "gif";
    }

    @Override
    public String description() {
        return "GIF, 255 colours, still or animated";
    }

    @Override
    public List<String> extensions() {
        return List.of("gif");
    }

    @Override
    public boolean isLossy() {
        return true;
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        writeAnimation(new Still(image), out, settings, diagnostics);
    }

    @Override
    public void writeAnimation(ImageSequence frames, OutputStream out, Settings settings, Diagnostics diagnostics)
            throws IOException {
        if (frames.perSecond() > FASTEST) {
            throw new LambentException("GIF plays at most 50 frames a second, not " + Numbers.format(frames.perSecond())
                    + "; lower fps, or write PNG");
        }
        if (!settings.get(PngWriter.BIT_DEPTH).equals("8")) {
            diagnostics.warn("GIF holds 255 colours, so bit-depth is not applied; PNG takes 16");
        }
        new GifEncoder(frames, new GifBlocks(out), diagnostics).encode();
    }
}
