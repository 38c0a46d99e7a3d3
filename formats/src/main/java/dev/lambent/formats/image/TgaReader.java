package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads Truevision TGA: palette, true colour and grey, plain or run-length encoded, from any corner. */
public final class TgaReader implements ImageReader {
    @Override
    public String name() {
        return "tga";
    }

    @Override
    public String description() {
        return "TGA, 8 to 32 bits";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    /** The format has no signature, but few other files have a valid palette flag, type and depth in these places. */
    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= TgaDecoder.HEADER
                && (data[1] == 0 || data[1] == 1)
                && List.of(1, 2, 3, 9, 10, 11).contains((int) data[2])
                && TgaDecoder.isDepth(data[16]);
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return new TgaDecoder(data, origin).decode(context);
    }
}
