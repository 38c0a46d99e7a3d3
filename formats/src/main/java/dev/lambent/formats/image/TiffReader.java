package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads the first page of a TIFF. Its decoder is loaded only when there is a file to decode. */
public final class TiffReader implements ImageReader {
    @Override
    public String name() {
        return "tiff";
    }

    @Override
    public String description() {
        return "TIFF, with integer or float samples";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return Signature.at(data, 0, "II*\0") || Signature.at(data, 0, "MM\0*");
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        return ImageIoDecoder.decode("TIFF", data, origin, context);
    }

    @Override
    public List<String> endings() {
        return List.of("tif", "tiff");
    }
}
