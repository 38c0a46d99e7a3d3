package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/** Decodes JPEG, most kinds through ImageIO, and turns inks into light itself, which not every JDK does. */
final class JpegDecoder {
    private static final int ADOBE = 0xee;
    private static final int PROFILE = 0xe2;
    private static final int COMMENT = 0xfe;
    private static final int YCCK = 2;

    private final byte[] data;
    private int components;
    private int adobeTransform = -1;
    private int frame;

    private JpegDecoder(byte[] file) {
        data = file.clone();
        for (int at = 2; byteAt(at) == 0xff && byteAt(at + 1) != ProgressiveJpeg.START_OF_SCAN; ) {
            int marker = byteAt(at + 1);
            if (marker >= 0xc0 && marker <= 0xc2) {
                frame = at;
                components = byteAt(at + 9);
            } else if (marker == ADOBE && byteAt(at + 4) == 'A') {
                adobeTransform = byteAt(at + 15);
            } else if (marker == PROFILE) {
                // ImageIO would convert by the profile, which glTF forbids and which takes longer than decoding.
                data[at + 1] = (byte) COMMENT;
            }
            at += marker == 0xff ? 1 : 2 + 256 * byteAt(at + 2) + byteAt(at + 3);
        }
    }

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        JpegDecoder decoder = new JpegDecoder(data);
        Optional<Image> progressive = decoder.isProgressiveLumaAndChroma()
                ? ProgressiveJpeg.decode(data, decoder.frame, origin, context.settings())
                : Optional.empty();
        return progressive.orElseGet(() -> ImageIoDecoder.decode(
                "JPEG", ImageIoDecoder.readerOf("jpeg"), decoder.data, origin, context, decoder::read));
    }

    /** Red, green and blue are stored under other numbers than 1, 2 and 3, or with Adobe's transform 0. */
    private boolean isProgressiveLumaAndChroma() {
        return byteAt(frame + 1) == ProgressiveJpeg.FRAME
                && components == 3
                && adobeTransform != 0
                && byteAt(frame + 10) == 1
                && byteAt(frame + 13) == 2
                && byteAt(frame + 16) == 3;
    }

    private int byteAt(int index) {
        return index < data.length ? data[index] & 0xff : 0;
    }

    private Image read(ImageReader reader) throws IOException {
        if (components == 3) {
            return readColor(reader);
        }
        Raster raster =
                components == 4 ? reader.readRaster(0, null) : reader.read(0).getRaster();
        int bands = raster.getNumBands();
        int width = raster.getWidth();
        int step = bands / 3;
        int[] argb = new int[width * raster.getHeight()];
        int[] row = new int[width * bands];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                argb[y * width + x] = 0xff000000
                        | (bands == 4 ? inks(row, at) : (row[at] << 16) | (row[at + step] << 8) | row[at + 2 * step]);
            }
        }
        return Image.ofSrgb(width, raster.getHeight(), argb);
    }

    private static Image readColor(ImageReader reader) throws IOException {
        PackedRaster pixels = new PackedRaster(reader.getWidth(0), reader.getHeight(0));
        ImageReadParam parameters = reader.getDefaultReadParam();
        parameters.setDestination(pixels.asBufferedImage());
        reader.read(0, parameters);
        return pixels.toImage();
    }

    /** YCCK holds the complement of the first three samples, by the matrix of ITU-T T.871. */
    private int inks(int[] row, int at) {
        double cyan = row[at];
        double magenta = row[at + 1];
        double yellow = row[at + 2];
        if (adobeTransform == YCCK) {
            double blue = row[at + 1] - 128;
            double red = row[at + 2] - 128;
            cyan = 255 - (row[at] + 1.402 * red);
            magenta = 255 - (row[at] - 0.344136 * blue - 0.714136 * red);
            yellow = 255 - (row[at] + 1.772 * blue);
        }
        double paper = 255 * passed(row[at + 3]);
        return (int) ((Math.round(paper * passed(cyan)) << 16)
                | (Math.round(paper * passed(magenta)) << 8)
                | Math.round(paper * passed(yellow)));
    }

    /** Returns the share of light that an ink lets through. Adobe's programs store 255 for no ink. */
    private double passed(double sample) {
        return Math.max(0, Math.min(1, (adobeTransform >= 0 ? sample : 255 - sample) / 255));
    }
}
