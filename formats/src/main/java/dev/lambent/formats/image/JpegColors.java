package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.util.stream.IntStream;

/** Turns a JPEG's luma and its two chroma channels, which may have half the width or height, into pixels. */
final class JpegColors {
    private final JpegComponent luma;
    private final JpegComponent chroma;
    private final byte[][] samples;
    private final int[] argb;

    private JpegColors(JpegComponent luma, JpegComponent chroma, byte[][] samples) {
        this.luma = luma;
        this.chroma = chroma;
        this.samples = samples;
        argb = new int[luma.width * luma.height];
    }

    /** Takes the shapes of the channels, and their {@linkplain JpegComponent#samples samples}. */
    static Image toImage(JpegComponent luma, JpegComponent chroma, byte[][] samples) {
        JpegColors colors = new JpegColors(luma, chroma, samples);
        IntStream.range(0, luma.height).parallel().forEach(colors::convertRow);
        return Image.ofSrgb(luma.width, luma.height, colors.argb);
    }

    private void convertRow(int y) {
        if (luma.across == chroma.across && luma.down == chroma.down) {
            convert(y, samples[1], samples[2], 8 * chroma.stride * y);
        } else {
            convert(y, enlarge(samples[1], y), enlarge(samples[2], y), 0);
        }
    }

    /** Interpolates linearly: each chroma sample lies in the middle of the pixels that it stands for. */
    private byte[] enlarge(byte[] channel, int y) {
        int halvedX = luma.across / chroma.across - 1;
        int halvedY = luma.down / chroma.down - 1;
        int near = 8 * chroma.stride * (y >> halvedY);
        int far = 8 * chroma.stride * neighbour(y, halvedY, chroma.height);
        byte[] row = new byte[luma.width];
        for (int x = 0; x < row.length; x++) {
            int own = x >> halvedX;
            int other = neighbour(x, halvedX, chroma.width);
            int sum = 9 * (channel[near + own] & 0xff)
                    + 3 * ((channel[near + other] & 0xff) + (channel[far + own] & 0xff))
                    + (channel[far + other] & 0xff);
            row[x] = (byte) ((sum + 7 + (x & 1)) >> 4);
        }
        return row;
    }

    private static int neighbour(int pixel, int halved, int size) {
        int index = (pixel >> halved) + halved * (2 * (pixel & 1) - 1);
        return index < 0 || index >= size ? pixel >> halved : index;
    }

    /** The matrix of ITU-T T.871, in 65,536ths. */
    private void convert(int y, byte[] blues, byte[] reds, int start) {
        byte[] lumas = samples[0];
        int from = 8 * luma.stride * y;
        int width = luma.width;
        int[] out = argb;
        for (int x = 0; x < width; x++) {
            int light = ((lumas[from + x] & 0xff) << 16) + (1 << 15);
            int toBlue = (blues[start + x] & 0xff) - 128;
            int toRed = (reds[start + x] & 0xff) - 128;
            int red = (light + 91881 * toRed) >> 16;
            int green = (light - 22554 * toBlue - 46802 * toRed) >> 16;
            int blue = (light + 116130 * toBlue) >> 16;
            out[y * width + x] = (red | green | blue) >>> 8 == 0
                    ? 0xff000000 | (red << 16) | (green << 8) | blue
                    : 0xff000000 | (limit(red) << 16) | (limit(green) << 8) | limit(blue);
        }
    }

    private static int limit(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
