package dev.lambent.formats.image;

import dev.lambent.image.Image;

/** Turns rows of PNG samples into RGBA: floats for a 16-bit file, else bytes. */
final class PngPixels {
    private static final int OPAQUE = 0xff000000;
    private static final long NO_KEY = -1;

    private final PngHeader header;
    private final int channels;
    private final int[] argb;
    private final float[] rgba;

    /** The colour of each sample value, for indexed and grey files of up to 8 bits. */
    private final int[] table = new int[256];

    /** The one transparent colour of a file without alpha, with 16 bits for each of red, green and blue. */
    private final long key;

    PngPixels(PngChunks chunks) {
        header = chunks.header;
        channels = header.channels();
        int count = header.width() * header.height();
        argb = new int[header.depth() == 16 ? 0 : count];
        rgba = new float[header.depth() == 16 ? 4 * count : 0];
        boolean keyed = (header.colorType() == PngHeader.GRAY || header.colorType() == PngHeader.RGB)
                && chunks.transparency.length == 2 * channels;
        key = keyed ? wideColor(chunks.transparency, 0) : NO_KEY;
        for (int i = 0; header.depth() <= 8 && i < 1 << header.depth(); i++) {
            table[i] = header.colorType() == PngHeader.INDEXED ? paletteEntry(chunks, i) : gray(i);
        }
    }

    /** An index past the palette's end is black. */
    private static int paletteEntry(PngChunks chunks, int index) {
        int alpha = index < chunks.transparency.length ? chunks.transparency[index] << 24 : OPAQUE;
        return alpha | (3 * index + 2 < chunks.palette.length ? rgb(chunks.palette, 3 * index) : 0);
    }

    private int gray(int sample) {
        int level = sample * 255 / ((1 << header.depth()) - 1);
        return (key == pack(sample, sample, sample) ? 0 : OPAQUE) | level * 0x010101;
    }

    /** Stores some pixels from a row's bytes, the first at an index of the image and the rest a step apart. */
    void store(byte[] row, int from, int count, int first, int step) {
        if (header.depth() == 16) {
            for (int x = 0; x < count; x++) {
                storeWide(row, from + 2 * channels * x, 4 * (first + step * x));
            }
        } else if (channels == 1) {
            int depth = header.depth();
            for (int x = 0; x < count; x++) {
                long bit = (long) x * depth;
                int sample = row[from + (int) (bit >> 3)] >> (8 - depth - (int) (bit & 7));
                argb[first + step * x] = table[sample & ((1 << depth) - 1)];
            }
        } else if (channels > 2 && key == NO_KEY) {
            storeColors(row, from, count, first, step);
        } else {
            for (int x = 0; x < count; x++) {
                argb[first + step * x] = pixel(row, from + channels * x);
            }
        }
    }

    private void storeColors(byte[] row, int from, int count, int first, int step) {
        int[] pixels = argb;
        int size = channels;
        int opaque = size == 3 ? OPAQUE : 0;
        for (int at = from, to = first; at < from + size * count; at += size, to += step) {
            pixels[to] = opaque
                    | (row[at + size - 1] << 24)
                    | ((row[at] & 0xff) << 16)
                    | ((row[at + 1] & 0xff) << 8)
                    | (row[at + 2] & 0xff);
        }
    }

    private int pixel(byte[] row, int at) {
        if (channels == 2) {
            return (row[at + 1] << 24) | (row[at] & 0xff) * 0x010101;
        }
        int rgb = rgb(row, at);
        return key == pack(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff) ? rgb : OPAQUE | rgb;
    }

    private void storeWide(byte[] row, int at, int target) {
        long color = wideColor(row, at);
        for (int channel = 0; channel < 3; channel++) {
            rgba[target + channel] = ((color >> (32 - 16 * channel)) & 0xffff) / 65535f;
        }
        float keyedAlpha = color == key ? 0 : 1;
        rgba[target + 3] = channels % 2 == 0 ? wide(row, at + 2 * channels - 2) / 65535f : keyedAlpha;
    }

    private long wideColor(byte[] bytes, int at) {
        int step = channels >= 3 ? 2 : 0;
        return pack(wide(bytes, at), wide(bytes, at + step), wide(bytes, at + 2 * step));
    }

    private static long pack(long red, long green, long blue) {
        return (red << 32) | (green << 16) | blue;
    }

    private static int wide(byte[] bytes, int at) {
        return ((bytes[at] & 0xff) << 8) | (bytes[at + 1] & 0xff);
    }

    private static int rgb(byte[] bytes, int at) {
        return (wide(bytes, at) << 8) | (bytes[at + 2] & 0xff);
    }

    Image toImage() {
        return header.depth() == 16
                ? Image.ofSrgb(header.width(), header.height(), rgba)
                : Image.ofSrgb(header.width(), header.height(), argb);
    }
}
