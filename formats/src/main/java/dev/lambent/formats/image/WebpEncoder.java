package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lossless bitstream of WebP (RFC 9649, section 3). Green is subtracted, each tile takes its best predictor, and what
 * is left repeats the pixel to the left or the row above where it can.
 */
final class WebpEncoder {
    private static final int SIGNATURE = 0x2f;
    private static final int PREDICTOR_TRANSFORM = 0;
    private static final int SUBTRACT_GREEN_TRANSFORM = 2;
    private static final int TILE_BITS = 4;

    // The predictors that are tried, by their numbers.
    private static final int LEFT = 1;
    private static final int TOP = 2;
    private static final int MEAN = 7;
    private static final int GRADIENT = 12;
    private static final int[] PREDICTORS = {LEFT, TOP, MEAN, GRADIENT};

    private static final int SHORTEST_COPY = 3;
    private static final int LONGEST_COPY = 4096;

    /** Of the five codes: green and lengths, red, blue, alpha, distances. */
    private static final int[] ALPHABETS = {256 + 24, 256, 256, 256, 40};

    private static final int DISTANCES = 4;

    /** Takes a symbol of one of the five codes, and the plain bits that follow it. */
    private interface Symbols {
        void accept(int code, int symbol, int extra, int extraBits);
    }

    private WebpEncoder() {}

    static byte[] encode(Image picture) {
        int width = picture.width();
        WebpBits out = new WebpBits();
        out.put(SIGNATURE, 8)
                .put(width - 1, 14)
                .put(picture.height() - 1, 14)
                .put(picture.isOpaque() ? 0 : 1, 1)
                .put(0, 3);
        int[] pixels = Arrays.stream(picture.argb())
                .map(argb -> minus(argb, (argb >> 8 & 0xff) * 0x010001))
                .toArray();
        out.put(1, 1).put(SUBTRACT_GREEN_TRANSFORM, 2);
        int across = ((width - 1) >> TILE_BITS) + 1;
        int[] modes = new int[across * (((picture.height() - 1) >> TILE_BITS) + 1)];
        Arrays.setAll(
                modes,
                tile -> bestPredictor(pixels, width, (tile % across) << TILE_BITS, (tile / across) << TILE_BITS));
        // The zeros say: no colour cache; and then no more transforms, no colour cache, and one set of codes.
        out.put(1, 1).put(PREDICTOR_TRANSFORM, 2).put(TILE_BITS - 2, 3).put(0, 1);
        image(Arrays.stream(modes).map(mode -> mode << 8).toArray(), across, out);
        for (int at = pixels.length - 1; at >= 0; at--) {
            pixels[at] = residual(
                    pixels,
                    width,
                    at % width,
                    at / width,
                    modes[((at / width) >> TILE_BITS) * across + ((at % width) >> TILE_BITS)]);
        }
        image(pixels, width, out.put(0, 3));
        return out.finish();
    }

    /** Returns the predictor with the smallest errors on every other row of a tile. */
    private static int bestPredictor(int[] pixels, int width, int left, int top) {
        int best = LEFT;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < PREDICTORS.length && least > 0; i++) {
            int cost = 0;
            for (int y = top; y < Math.min(top + (1 << TILE_BITS), pixels.length / width); y += 2) {
                for (int x = left; x < Math.min(left + (1 << TILE_BITS), width); x++) {
                    for (int error = residual(pixels, width, x, y, PREDICTORS[i]); error != 0; error >>>= 8) {
                        cost += Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs((byte) error));
                    }
                }
            }
            best = cost < least ? PREDICTORS[i] : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    private static int residual(int[] pixels, int width, int x, int y, int predictor) {
        int at = y * width + x;
        if (x == 0 || y == 0) {
            return minus(pixels[at], at == 0 ? 0xff000000 : pixels[y == 0 ? at - 1 : at - width]);
        }
        int left = pixels[at - 1];
        int top = pixels[at - width];
        return minus(
                pixels[at],
                switch (predictor) {
                    case LEFT -> left;
                    case TOP -> top;
                    case MEAN -> (left & top) + (((left ^ top) & 0xfefefefe) >>> 1);
                    default -> gradient(left, top, pixels[at - width - 1]);
                });
    }

    private static int gradient(int left, int top, int corner) {
        int argb = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            argb |= Math.max(
                            0, Math.min(255, (left >> shift & 0xff) + (top >> shift & 0xff) - (corner >> shift & 0xff)))
                    << shift;
        }
        return argb;
    }

    /** Subtracts each byte by itself. The bytes between are filled, so that they take the borrows. */
    private static int minus(int a, int b) {
        return (((a | 0x00ff00ff) - (b & 0xff00ff00)) & 0xff00ff00)
                | (((a | 0xff00ff00) - (b & 0x00ff00ff)) & 0x00ff00ff);
    }

    private static void image(int[] pixels, int width, WebpBits out) {
        int[][] counts = Arrays.stream(ALPHABETS).mapToObj(int[]::new).toArray(int[][]::new);
        scan(pixels, width, (code, symbol, extra, extraBits) -> counts[code][symbol]++);
        List<WebpCode> codes = new ArrayList<>();
        for (int[] ofCode : counts) {
            codes.add(WebpCode.declare(ofCode, out));
        }
        scan(
                pixels,
                width,
                (code, symbol, extra, extraBits) ->
                        codes.get(code).put(symbol, out).put(extra, extraBits));
    }

    private static void scan(int[] pixels, int width, Symbols symbols) {
        for (int at = 0; at < pixels.length; ) {
            int sideways = repeats(pixels, at, 1);
            int downward = repeats(pixels, at, width);
            int length = Math.max(sideways, downward);
            if (length < SHORTEST_COPY) {
                int argb = pixels[at++];
                symbols.accept(0, argb >> 8 & 0xff, 0, 0);
                symbols.accept(1, argb >> 16 & 0xff, 0, 0);
                symbols.accept(2, argb & 0xff, 0, 0);
                symbols.accept(3, argb >>> 24, 0, 0);
                continue;
            }
            // A length less one is coded by its two highest bits and their place.
            int value = length - 1;
            int extraBits = 30 - Integer.numberOfLeadingZeros(value);
            symbols.accept(0, 256 + 2 * extraBits + (value >> extraBits), value & ((1 << extraBits) - 1), extraBits);
            // The first two distances are the pixel above and the one to the left.
            symbols.accept(DISTANCES, sideways >= downward ? 1 : 0, 0, 0);
            at += length;
        }
    }

    private static int repeats(int[] pixels, int at, int distance) {
        int length = 0;
        while (at >= distance
                && length < LONGEST_COPY
                && at + length < pixels.length
                && pixels[at + length] == pixels[at + length - distance]) {
            length++;
        }
        return length;
    }
}
