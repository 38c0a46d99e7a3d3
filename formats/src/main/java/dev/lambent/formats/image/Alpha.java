package dev.lambent.formats.image;

import dev.lambent.image.Image;
import dev.lambent.math.Srgb;

/** The transparency of 8-bit sRGB pictures. */
final class Alpha {
    private Alpha() {}

    static boolean isOpaque(Image picture) {
        int all = -1;
        for (int pixel : picture.argb()) {
            all &= pixel;
        }
        return all >>> 24 == 0xff;
    }

    /** Returns a pixel laid over white, blended in linear light. */
    static int overWhite(int argb) {
        if (argb >>> 24 == 0xff) {
            return argb;
        }
        float alpha = (argb >>> 24) / 255f;
        int blended = 0xff;
        for (int shift = 16; shift >= 0; shift -= 8) {
            blended = (blended << 8) | Srgb.encodeByte(alpha * Srgb.decodeByte(argb >> shift) + 1 - alpha);
        }
        return blended;
    }
}
