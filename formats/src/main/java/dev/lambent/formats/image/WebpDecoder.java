package dev.lambent.formats.image;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;

/** Keeps the TwelveMonkeys classes from loading until there is a WebP file. */
final class WebpDecoder {
    private WebpDecoder() {}

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        return ImageIoDecoder.decode(
                "WebP",
                new WebPImageReaderSpi().createReaderInstance(null),
                data,
                origin,
                context,
                reader -> Rasters.toImage(reader.read(0)));
    }
}
