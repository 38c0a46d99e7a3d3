package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.image.Image;
import dev.lambent.io.ImageWriter;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes JPEG. ImageIO is loaded only when there is a picture to encode. */
public final class JpegWriter implements ImageWriter {
    private static final Setting<Integer> QUALITY =
            Setting.integer("jpeg-quality", 92, 1, 100, "Quality of JPEG output");

    @Override
    public String name() {
        return "jpeg";
    }

    @Override
    public String description() {
        return "JPEG, without transparency";
    }

    @Override
    public List<String> extensions() {
        return List.of("jpg", "jpeg");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(QUALITY);
    }

    @Override
    public boolean isLossy() {
        return true;
    }

    @Override
    public void write(Image image, OutputStream out, Settings settings, Diagnostics diagnostics) throws IOException {
        if (!settings.get(PngWriter.BIT_DEPTH).equals("8")) {
            diagnostics.warn("JPEG holds 8 bits a sample, so bit-depth is not applied; PNG takes 16");
        }
        Image picture = image.toSrgb();
        if (!Alpha.isOpaque(picture)) {
            diagnostics.warn("JPEG has no transparency, so the picture is laid over white; PNG keeps it");
        }
        JpegEncoder.encode(picture, settings.get(QUALITY), out);
    }
}
