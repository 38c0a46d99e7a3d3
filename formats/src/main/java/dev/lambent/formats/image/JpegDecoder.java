package dev.lambent.formats.image;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Warnings;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes JPEG through ImageIO, in memory. */
final class JpegDecoder {
    private JpegDecoder() {}

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        Warnings warnings = new Warnings(context.diagnostics());
        reader.addIIOReadWarningListener(
                (source, warning) -> warnings.once("damage", origin, "the JPEG file may be damaged: " + warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(data))) {
            reader.setInput(in, true, true);
            ImageLimit.check(reader.getWidth(0), reader.getHeight(0), origin, context.settings());
            return pixels(reader.read(0).getRaster(), origin);
        } catch (LambentException refused) {
            throw refused;
        } catch (IOException | RuntimeException malformed) {
            // ImageIO reports some kinds of damage with unchecked exceptions.
            throw origin.error(
                    "cannot decode the JPEG file: "
                            + Objects.requireNonNullElse(malformed.getMessage(), "it is cut short or damaged"),
                    malformed);
        } finally {
            reader.dispose();
        }
    }

    /** Takes the samples themselves: {@code getRGB} would treat grey as linear, and brighten it. */
    private static Image pixels(Raster raster, Origin origin) {
        int bands = raster.getNumBands();
        if (bands != 1 && bands != 3) {
            throw origin.error("the JPEG file has " + bands + " channels, as CMYK has 4; save it as RGB");
        }
        int width = raster.getWidth();
        int step = bands / 3;
        int[] argb = new int[width * raster.getHeight()];
        byte[] row = new byte[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getDataElements(0, y, width, 1, row);
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                argb[y * width + x] = 0xff000000
                        | ((row[at] & 0xff) << 16)
                        | ((row[at + step] & 0xff) << 8)
                        | (row[at + 2 * step] & 0xff);
            }
        }
        return Image.ofSrgb(width, raster.getHeight(), argb);
    }
}
