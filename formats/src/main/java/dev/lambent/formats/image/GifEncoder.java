package dev.lambent.formats.image;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.image.Image;
import dev.lambent.io.ImageSequence;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns frames into those of a GIF. They share one palette, made from a few of them, so that what stands still does not
 * flicker. A frame whose colours those few lack gets its own.
 */
final class GifEncoder {
    private static final int MAX_SIDE = 0xffff;
    private static final int MOST_SAMPLES = 8;

    /** Samples are kept until their turn, so large frames have fewer. */
    private static final long MOST_SAMPLED_PIXELS = 1 << 24;

    /** More half-clear pixels than this share are no mere edges. */
    private static final double EDGES = 0.03;

    private final ImageSequence frames;
    private final GifBlocks out;
    private final Diagnostics diagnostics;
    private final Map<Integer, Image> samples = new HashMap<>();
    private boolean warned;

    GifEncoder(ImageSequence frames, GifBlocks out, Diagnostics diagnostics) {
        this.frames = frames;
        this.out = out;
        this.diagnostics = diagnostics;
    }

    void encode() throws IOException {
        Image picture = frames.get(0).toSrgb();
        int width = picture.width();
        Region whole = new Region(0, 0, width, picture.height());
        if (Math.max(width, whole.height()) > MAX_SIDE) {
            throw new LambentException("a GIF's sides may have up to " + MAX_SIDE + " pixels");
        }
        Palette shared = sample(picture);
        out.begin(frames.count() > 1);
        boolean startsOpaque = isOpaque(picture);
        Palette palette = shared;
        int[] shown = {};
        for (int index = 0; index < frames.count(); index++) {
            warnOfSoftAlpha(picture);
            if (shared.suits(picture)) {
                palette = shared;
            } else if (!palette.suits(picture)) {
                palette = Palette.of(List.of(picture));
            }
            int[] indices = palette.dither(picture);
            int[] colors = Arrays.stream(indices).map(palette::color).toArray();
            boolean last = index + 1 == frames.count();
            Image next = last ? picture : get(index + 1);
            // A frame can only paint over another, so one with clear pixels needs the canvas wiped first.
            boolean wipe = !(last ? startsOpaque : isOpaque(next));
            Region region = wipe || shown.length == 0 ? whole : Region.changed(shown, colors, width);
            for (int i = 0; i < shown.length; i++) {
                indices[i] = shown[i] == colors[i] ? Palette.CLEAR : indices[i];
            }
            long delay = frames.count() > 1 ? hundredths(index + 1) - hundredths(index) : 0;
            out.frame(region, region.cut(indices, width), palette, delay, wipe);
            shown = wipe ? new int[0] : colors;
            picture = next;
        }
        out.end();
    }

    /** Rounds when each frame starts rather than how long it lasts, so that the error does not add up. */
    private long hundredths(int frame) {
        return Math.round(100.0 * frame / frames.perSecond());
    }

    private Palette sample(Image first) {
        long affordable = Math.max(1, MOST_SAMPLED_PIXELS / first.argb().length);
        int count = (int) Math.min(Math.min(MOST_SAMPLES, affordable), frames.count());
        Image[] pictures = new Image[count];
        pictures[0] = first;
        for (int sample = 1; sample < count; sample++) {
            int index = (int) ((long) sample * frames.count() / count);
            pictures[sample] = frames.get(index).toSrgb();
            samples.put(index, pictures[sample]);
        }
        return Palette.of(List.of(pictures));
    }

    private Image get(int index) {
        Image sampled = samples.remove(index);
        return sampled != null ? sampled : frames.get(index).toSrgb();
    }

    private static boolean isOpaque(Image picture) {
        return Arrays.stream(picture.argb()).allMatch(Palette::shows);
    }

    private void warnOfSoftAlpha(Image picture) {
        if (!warned
                && Arrays.stream(picture.argb())
                                .filter(pixel -> pixel >>> 24 > 0 && pixel >>> 24 < 0xff)
                                .count()
                        > EDGES * picture.argb().length) {
            warned = true;
            diagnostics.warn(
                    "a GIF's pixels are either clear or opaque, so soft shadows and glass get hard edges; PNG keeps them");
        }
    }
}
