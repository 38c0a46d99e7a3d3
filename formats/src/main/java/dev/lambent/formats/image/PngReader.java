package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;
import java.util.Optional;

/** Reads PNG of every colour type and depth. Samples are taken as sRGB, whatever colour chunks say. */
public final class PngReader implements ImageReader {
    @Override
    public String name() {
        return "png";
    }

    @Override
    public String description() {
        return "PNG, 1 to 16 bits";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= 4 && data[1] == 'P' && data[2] == 'N' && data[3] == 'G';
    }

    @Override
    public Optional<String> adviceFor(byte[] data) {
        return NativeFormats.adviceForImage(data);
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        PngChunks chunks = new PngChunks(data, origin);
        ImageLimit.check(chunks.header.width(), chunks.header.height(), origin, context.settings());
        return new PngDecoder(chunks, origin).decode();
    }
}
