package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads WebP. Its decoder is loaded only when there is a file to decode. */
public final class WebpReader implements ImageReader {
    @Override
    public String name() {
        return "webp";
    }

    @Override
    public String description() {
        return "WebP, lossy and lossless";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "RIFF") && Signature.at(data, 8, "WEBP");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return WebpDecoder.decode(data, origin, context);
    }
}
