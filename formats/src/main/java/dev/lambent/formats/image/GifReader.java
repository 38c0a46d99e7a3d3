package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads the first frame of a GIF. Its decoder is loaded only when there is a file to decode. */
public final class GifReader implements ImageReader {
    @Override
    public String name() {
        return "gif";
    }

    @Override
    public String description() {
        return "GIF, the first frame";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "GIF8");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return ImageIoDecoder.decode("GIF", data, origin, context);
    }
}
