package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Takes a decoder's rows of red, green and blue bytes straight into an image's pixels, so that no second copy is held. */
final class PackedRaster extends WritableRaster {
    private static final int OPAQUE = 0xff000000;
    private static final DirectColorModel RGB = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);

    private final int[] argb;
    private final byte[] rgb;
    private int rowsPacked;

    PackedRaster(int width, int height) {
        super(RGB.createCompatibleSampleModel(width, height), new Point());
        argb = ((DataBufferInt) dataBuffer).getData();
        rgb = new byte[3 * width];
    }

    BufferedImage asBufferedImage() {
        return new BufferedImage(RGB, this, false, null);
    }

    Image toImage() {
        // Only what came by another way than setRect lacks its alpha.
        for (int at = rowsPacked < height ? 0 : argb.length; at < argb.length; at++) {
            argb[at] |= OPAQUE;
        }
        return Image.ofSrgb(width, height, argb);
    }

    /** ImageIO's JPEG reader hands over each row by this method, which would otherwise copy single samples. */
    @Override
    public void setRect(int x, int y, Raster row) {
        if (x == 0
                && row.getWidth() == width
                && row.getHeight() == 1
                && row.getTransferType() == DataBuffer.TYPE_BYTE) {
            row.getDataElements(0, 0, width, 1, rgb);
            pack(rgb, argb, y * width);
            rowsPacked++;
        } else {
            super.setRect(x, y, row);
        }
    }

    private static void pack(byte[] rgb, int[] into, int first) {
        for (int from = 0, to = first; from < rgb.length; from += 3, to++) {
            into[to] = OPAQUE | (rgb[from] << 16) | ((rgb[from + 1] & 0xff) << 8) | (rgb[from + 2] & 0xff);
        }
    }
}
