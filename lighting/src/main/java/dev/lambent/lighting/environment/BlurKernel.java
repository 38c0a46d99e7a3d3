package dev.lambent.lighting.environment;

import java.util.List;

/** The shape of a blur on the sphere. */
enum BlurKernel {
    /** The GGX lobe seen head-on, times the cosine, as Karis (2013) blurs. Its width is alpha; 1 leaves the cosine. */
    GGX(1, List.of(512, 256, 128, 96, 64, 48, 32, 48), List.of(128, 64, 48, 32, 24, 16, 12, 16)) {
        @Override
        double weight(double cosine, double width) {
            double divisor = (1 - cosine) + (1 + cosine) * width * width;
            return cosine > 0 ? cosine / (divisor * divisor) : 0;
        }

        @Override
        double reach(double width) {
            return Math.sqrt(2);
        }
    },

    /**
     * A bell with no tails, which keeps a sun in its place. Its width is about its standard deviation in radians. A blend
     * of two bells an octave apart is a tenth off a bell, so there are twice as many.
     */
    BELL(
            2,
            List.of(512, 256, 192, 128, 128, 96, 80, 64, 48, 40, 32, 24, 24),
            List.of(128, 64, 64, 48, 48, 32, 32, 24, 24, 16, 16, 12, 12)) {
        @Override
        double weight(double cosine, double width) {
            double rest = Math.max(0, 1 - (1 - cosine) / (10 * width * width));
            rest *= rest;
            rest *= rest;
            return rest * rest;
        }

        @Override
        double reach(double width) {
            return 4 * width;
        }
    };

    /** How many tiles it takes to double the width. */
    final int tilesPerOctave;

    @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
    private final List<List<Integer>> sides;

    BlurKernel(int tilesPerOctave, List<Integer> detailed, List<Integer> soft) {
        this.tilesPerOctave = tilesPerOctave;
        sides = List.of(detailed, soft);
    }

    /** Returns the intervals along the side of each tile of an atlas. */
    int[] tiles(Panorama panorama) {
        return sides.get(panorama.isSoft() ? 1 : 0).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    abstract double weight(double cosine, double width);

    /** Returns the chord beyond which the weight does not count. */
    abstract double reach(double width);
}
