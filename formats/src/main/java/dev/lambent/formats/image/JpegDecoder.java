package dev.lambent.formats.image;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.io.ReadContext;
import java.awt.image.Raster;
import java.io.IOException;
import javax.imageio.ImageReader;

/** Decodes JPEG through ImageIO, and turns inks into light itself, which not every JDK does. */
final class JpegDecoder {
    private static final int START_OF_SCAN = 0xda;
    private static final int ADOBE = 0xee;
    private static final int YCCK = 2;

    private final byte[] data;
    private int components;
    private int adobeTransform = -1;

    private JpegDecoder(byte[] data) {
        this.data = data;
        for (int at = 2; byteAt(at) == 0xff && byteAt(at + 1) != START_OF_SCAN; ) {
            int marker = byteAt(at + 1);
            if (marker >= 0xc0 && marker <= 0xc2) {
                components = byteAt(at + 9);
            } else if (marker == ADOBE && byteAt(at + 4) == 'A') {
                adobeTransform = byteAt(at + 15);
            }
            at += marker == 0xff ? 1 : 2 + 256 * byteAt(at + 2) + byteAt(at + 3);
        }
    }

    static Image decode(byte[] data, Origin origin, ReadContext context) {
        JpegDecoder decoder = new JpegDecoder(data);
        return ImageIoDecoder.decode("JPEG", ImageIoDecoder.readerOf("jpeg"), data, origin, context, decoder::read);
    }

    private int byteAt(int index) {
        return index < data.length ? data[index] & 0xff : 0;
    }

    private Image read(ImageReader reader) throws IOException {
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
