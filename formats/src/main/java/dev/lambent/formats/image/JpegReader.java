package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads JPEG. ImageIO is loaded only when there is a file to decode. */
public final class JpegReader implements ImageReader {
    @Override
    public String name() {
        return "jpeg";
    }

    @Override
    public String description() {
        return "JPEG, baseline and progressive, grey, colour and CMYK";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= 3 && data[0] == (byte) 0xff && data[1] == (byte) 0xd8 && data[2] == (byte) 0xff;
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return JpegDecoder.decode(data, origin, context);
    }

    @Override
    public List<String> endings() {
        return List.of("jpg", "jpeg");
    }
}
