package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads Windows bitmaps. Its decoder is loaded only when there is a file to decode. */
public final class BmpReader implements ImageReader {
    @Override
    public String name() {
        return "bmp";
    }

    @Override
    public String description() {
        return "BMP";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "BM");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return ImageIoDecoder.decode("BMP", data, origin, context);
    }
}
