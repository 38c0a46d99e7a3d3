package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes lossless WebP. */
public final class WebpWriter implements ImageWriter {
    private static final int LONGEST_SIDE = 16384;

    @Override
    public String name() {
        return "webp";
    }

    @Override
    public String description() {
        return "WebP, lossless";
    }

    @Override
    public List<String> extensions() {
        return List.of("webp");
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        if (Math.max(image.width(), image.height()) > LONGEST_SIDE) {
            throw new IOException("WebP holds at most " + LONGEST_SIDE + " pixels on a side, not " + image.width() + "x"
                    + image.height() + "; PNG takes more");
        }
        if (!settings.get(PngWriter.BIT_DEPTH).equals("8")) {
            diagnostics.warn("WebP holds 8 bits a sample, so bit-depth is not applied; PNG takes 16");
        }
        byte[] stream = WebpEncoder.encode(image.toSrgb());
        int padding = stream.length % 2;
        out.write(ByteBuffer.allocate(20)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(12 + stream.length + padding)
                .put("WEBPVP8L".getBytes(StandardCharsets.US_ASCII))
                .putInt(stream.length)
                .array());
        out.write(stream);
        out.write(new byte[padding]);
    }
}
