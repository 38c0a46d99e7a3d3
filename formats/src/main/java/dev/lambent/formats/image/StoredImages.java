package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the images of a scene so that they read back as they were: as PNG, or as Radiance HDR if they are linear floats. */
public final class StoredImages {
    private StoredImages() {}

    /** Returns whether an image is linear but goes into a PNG, so that whoever reads it must be told. */
    public static boolean needsLinearMark(Image image) {
        return !image.isSrgb() && !isRadiance(image);
    }

    private static boolean isRadiance(Image image) {
        return image.isFloat() && !image.isSrgb() && image.isOpaque();
    }

    /**
     * Returns the ending of an image's file.
     *
     * @throws LambentException if neither format holds its values
     */
    public static String ending(Image image, Origin origin) {
        boolean radiance = isRadiance(image);
        for (float value : image.floats()) {
            if (value < 0 || (value > 1 && !radiance)) {
                throw origin.error("cannot write an image that has negative values, or both alpha and values above 1");
            }
        }
        return radiance ? "hdr" : "png";
    }

    /** Writes an image in the format of its {@link #ending}. */
    public static void write(Image image, OutputStream out, Diagnostics diagnostics) throws IOException {
        if (isRadiance(image)) {
            writeRadiance(image, out);
        } else if (image.isFloat()) {
            Image raw = Image.ofSrgb(image.width(), image.height(), image.floats());
            new PngWriter().write(raw, out, Settings.of(PngWriter.BIT_DEPTH.name(), "16"), diagnostics);
        } else {
            new PngWriter()
                    .write(Image.ofSrgb(image.width(), image.height(), image.argb()), out, Settings.NONE, diagnostics);
        }
    }

    /** The largest mantissa is at least 128, so no pixel of these flat scanlines can be taken for the start of a run. */
    private static void writeRadiance(Image image, OutputStream out) throws IOException {
        out.write(("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + image.height() + " +X " + image.width() + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        for (int y = 0; y < image.height(); y++) {
            byte[] row = new byte[4 * image.width()];
            for (int x = 0; x < image.width(); x++) {
                float largest = Math.max(image.get(x, y, 0), Math.max(image.get(x, y, 1), image.get(x, y, 2)));
                if (largest > 1e-32f) {
                    // What would round up to 256 takes the next exponent.
                    int exponent = Math.min(127, Math.getExponent(largest * (256 / 255.5)) + 1);
                    for (int channel = 0; channel < 3; channel++) {
                        row[4 * x + channel] =
                                (byte) Math.min(255, Math.round(Math.scalb(image.get(x, y, channel), 8 - exponent)));
                    }
                    row[4 * x + 3] = (byte) (exponent + 128);
                }
            }
            out.write(row);
        }
    }
}
