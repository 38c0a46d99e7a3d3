package dev.lambent.formats.image;

import dev.lambent.image.Image;
import dev.lambent.settings.Parallel;

/** Turns a JPEG's luma and its two chroma channels, which may have half the width or height, into pixels. */
final class JpegColors {
    /** The lines that one task converts. */
    private static final int BAND = 256;

    private final JpegComponent luma;
    private final JpegComponent chroma;
    private final Window lumas;
    private final Window blues;
    private final Window reds;
    private final int[] argb;

    /** Two neighbouring rows of one channel's blocks, drawn when they are asked for. */
    private static final class Window {
        private final JpegComponent component;
        private final int[] steps;
        private final int[] held = {-1, -1};
        final byte[] samples;

        Window(JpegComponent component, int[][] steps) {
            this.component = component;
            this.steps = steps[component.quantizer];
            samples = new byte[2 * 64 * component.stride];
        }

        /** Returns where a line of the channel starts in the samples. */
        int line(int y) {
            int row = y >> 3;
            if (held[row & 1] != row) {
                held[row & 1] = row;
                component.drawRow(row, steps, samples, 64 * component.stride * (row & 1));
            }
            return 8 * component.stride * (y & 15);
        }
    }

    private JpegColors(JpegComponent[] components, int[][] steps, int[] argb) {
        luma = components[0];
        chroma = components[1];
        lumas = new Window(luma, steps);
        blues = new Window(chroma, steps);
        reds = new Window(components[2], steps);
        this.argb = argb;
    }

    /** Takes luma, blue and red, and the steps of each quantiser. */
    static Image toImage(JpegComponent[] components, int[][] steps) {
        int width = components[0].width;
        int height = components[0].height;
        int[] argb = new int[width * height];
        Parallel.forEach((height + BAND - 1) / BAND, band -> {
            JpegColors colors = new JpegColors(components, steps, argb);
            for (int y = band * BAND; y < Math.min(height, (band + 1) * BAND); y++) {
                colors.convertRow(y);
            }
        });
        return Image.ofSrgb(width, height, argb);
    }

    private void convertRow(int y) {
        if (luma.across == chroma.across && luma.down == chroma.down) {
            convert(y, blues.samples, blues.line(y), reds.samples, reds.line(y));
        } else {
            convert(y, enlarge(blues, y), 0, enlarge(reds, y), 0);
        }
    }

    /** Interpolates linearly: each chroma sample lies in the middle of the pixels that it stands for. */
    private byte[] enlarge(Window window, int y) {
        int halvedX = luma.across / chroma.across - 1;
        int halvedY = luma.down / chroma.down - 1;
        int near = window.line(y >> halvedY);
        int far = window.line(neighbour(y, halvedY, chroma.height));
        byte[] channel = window.samples;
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
    private void convert(int y, byte[] blueLine, int blueStart, byte[] redLine, int redStart) {
        byte[] lumaLine = lumas.samples;
        int from = lumas.line(y);
        int width = luma.width;
        int[] out = argb;
        for (int x = 0; x < width; x++) {
            int light = ((lumaLine[from + x] & 0xff) << 16) + (1 << 15);
            int toBlue = (blueLine[blueStart + x] & 0xff) - 128;
            int toRed = (redLine[redStart + x] & 0xff) - 128;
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
