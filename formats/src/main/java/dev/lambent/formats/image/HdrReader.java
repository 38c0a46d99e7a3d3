package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ImageReader;
import dev.lambent.io.ReadContext;
import dev.lambent.settings.Setting;
import java.util.List;

/** Reads Radiance pictures (Ward, "Real Pixels", 1991) as linear floats. */
public final class HdrReader implements ImageReader {
    /** What one step of a mantissa is worth, by exponent byte. */
    private static final float[] STEPS = new float[256];

    static {
        for (int exponent = 1; exponent < STEPS.length; exponent++) {
            STEPS[exponent] = Math.scalb(1f, exponent - 136);
        }
    }

    @Override
    public String name() {
        return "hdr";
    }

    @Override
    public String description() {
        return "Radiance HDR, RGBE or XYZE";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImageLimit.MAX_PIXELS);
    }

    @Override
    public boolean recognizes(byte[] data) {
        return data.length >= 2 && data[0] == '#' && data[1] == '?';
    }

    @Override
    public Image read(byte[] data, Origin origin, ReadContext context) {
        HdrHeader header = new HdrHeader(data, origin);
        ImageLimit.check(header.width(), header.height(), origin, context.settings());
        // The floats wait until the file has proved to hold as many pixels as it claims.
        List<byte[]> scanlines = new HdrScanlines(data, header, origin).read();
        float[] rgba = new float[4 * header.width() * header.height()];
        for (int line = 0; line < scanlines.size(); line++) {
            expand(scanlines.get(line), header, line, rgba);
        }
        if (header.xyz) {
            toRgb(rgba);
        }
        return Image.ofLinear(header.width(), header.height(), rgba);
    }

    private static void expand(byte[] rgbe, HdrHeader header, int line, float[] rgba) {
        int at = 4 * header.pixel(line, 0);
        int stride = 4 * header.pixel(line, 1) - at;
        for (int i = 0; i < rgbe.length; i += 4, at += stride) {
            float step = STEPS[rgbe[i + 3] & 0xff];
            for (int channel = 0; channel < 3; channel++) {
                rgba[at + channel] = finite((rgbe[i + channel] & 0xff) * step * header.gain[channel]);
            }
            rgba[at + 3] = 1;
        }
    }

    /** The matrix is that of IEC 61966-2-1. */
    private static void toRgb(float[] pixels) {
        for (int i = 0; i < pixels.length; i += 4) {
            double x = pixels[i];
            double y = pixels[i + 1];
            double z = pixels[i + 2];
            pixels[i] = finite(Math.max(0, 3.2406 * x - 1.5372 * y - 0.4986 * z));
            pixels[i + 1] = finite(Math.max(0, -0.9689 * x + 1.8758 * y + 0.0415 * z));
            pixels[i + 2] = finite(Math.max(0, 0.0557 * x - 0.2040 * y + 1.0570 * z));
        }
    }

    private static float finite(double value) {
        return value < Float.MAX_VALUE ? (float) value : Float.MAX_VALUE;
    }
}
