package dev.lambent.formats.image;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Keeps the TwelveMonkeys classes from loading until there is a WebP file. */
final class WebpDecoder {
    private static final int RIFF_HEADER = 12;
    private static final int CHUNK_HEADER = 8;

    private WebpDecoder() {}

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        // The decoder takes missing bytes for zeros. The chunks decide, as some writers omit the last byte of padding.
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        long end = CHUNK_HEADER + Integer.toUnsignedLong(bytes.getInt(4));
        for (long at = RIFF_HEADER; at + CHUNK_HEADER <= Math.min(end, data.length); at += at & 1) {
            at += CHUNK_HEADER + Integer.toUnsignedLong(bytes.getInt((int) at + 4));
            if (at > data.length) {
                throw origin.error("the WebP file is cut short: a chunk ends at byte " + at + " of " + data.length);
            }
        }
        return ImageIoDecoder.decode(
                "WebP",
                new WebPImageReaderSpi().createReaderInstance(null),
                data,
                origin,
                context,
                reader -> Rasters.toImage(reader.read(0)));
    }
}
