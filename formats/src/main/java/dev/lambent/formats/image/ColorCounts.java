package dev.lambent.formats.image;

import dev.lambent.image.Image;
import java.util.Arrays;
import java.util.List;

/** The distinct colours of the pixels that show in some 8-bit pictures, and how many have each. */
final class ColorCounts {
    /** Each is {@code 0xRRGGBB}, in rising order. */
    final int[] colors;

    final int[] counts;
    final int total;

    ColorCounts(List<Image> pictures) {
        int[] pixels = new int
                [pictures.stream().mapToInt(picture -> picture.argb().length).sum()];
        int shown = 0;
        for (Image picture : pictures) {
            for (int pixel : picture.argb()) {
                if (Palette.shows(pixel)) {
                    pixels[shown++] = pixel & 0xffffff;
                }
            }
        }
        Arrays.sort(pixels, 0, shown);
        int distinct = 0;
        for (int i = 0; i < shown; i++) {
            distinct += i == 0 || pixels[i] != pixels[i - 1] ? 1 : 0;
        }
        total = shown;
        colors = new int[distinct];
        counts = new int[distinct];
        for (int i = 0, at = -1; i < shown; i++) {
            if (i == 0 || pixels[i] != pixels[i - 1]) {
                colors[++at] = pixels[i];
            }
            counts[at]++;
        }
    }
}
