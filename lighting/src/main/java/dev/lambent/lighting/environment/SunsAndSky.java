package dev.lambent.lighting.environment;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A panorama as its few small, bright sources and the rest.
 *
 * @param sky the same panorama if there are no suns
 */
record SunsAndSky(List<Cluster> suns, Panorama sky) {
    private static final int MOST_SUNS = 2;

    /** The angle about its brightest texel within which light belongs to a sun. */
    private static final double REACH = Math.toRadians(4);

    /** Light belongs to a sun where it is this many times the panorama's mean. */
    private static final double CONTRAST = 20;

    /** A weaker source is not worth a call of the model for each pixel. */
    private static final double LEAST_SHARE = 0.12;

    /** Splits a panorama. */
    record Of(Panorama panorama) implements Derivation<SunsAndSky> {
        @Override
        public SunsAndSky compute() {
            if (panorama.isSoft()) {
                return new SunsAndSky(List.of(), panorama);
            }
            Splitter splitter = new Splitter(panorama.unrolled());
            List<Cluster> suns = Stream.generate(splitter::takeSun)
                    .limit(MOST_SUNS)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            return new SunsAndSky(suns, suns.isEmpty() ? panorama : new Panorama.Equirectangular(splitter.rest()));
        }
    }

    private static final class Splitter {
        private final int width;
        private final int height;
        private final LatLong grid;
        private final float[] rgba;
        private double power;

        Splitter(Image image) {
            width = image.width();
            height = image.height();
            grid = new LatLong(width, height);
            rgba = new float[4 * width * height];
            double[] rgb = new double[3];
            for (int texel = 0; texel < width * height; texel++) {
                Arrays.fill(rgb, 0);
                Texels.add(image, texel % width, texel / width, 1, rgb);
                Texels.store(rgb, 1, rgba, texel);
                power += brightness(texel) * grid.solidAngle(texel / width);
            }
        }

        private double brightness(int texel) {
            return rgba[4 * texel] + rgba[4 * texel + 1] + rgba[4 * texel + 2];
        }

        /** Removes what rises above the contrast around the brightest texel, if that is enough to be a sun. */
        Optional<Cluster> takeSun() {
            int brightest = 0;
            for (int texel = 0; texel < width * height; texel++) {
                brightest = brightness(texel) > brightness(brightest) ? texel : brightest;
            }
            Vector3 center = grid.direction(brightest % width, brightest / width);
            double ceiling = CONTRAST * power / (4 * Math.PI);
            double least = StrictMath.cos(REACH);
            int[] texels = IntStream.range(0, width * height)
                    .filter(texel -> brightness(texel) > ceiling
                            && grid.direction(texel % width, texel / width).dot(center) > least)
                    .toArray();
            Cluster sun = new Cluster();
            for (int texel : texels) {
                double solidAngle = grid.solidAngle(texel / width);
                double share = (1 - ceiling / brightness(texel)) * solidAngle;
                sun.add(grid.direction(texel % width, texel / width), solidAngle, new double[] {
                    rgba[4 * texel] * share, rgba[4 * texel + 1] * share, rgba[4 * texel + 2] * share
                });
            }
            if (sun.brightest.weight <= LEAST_SHARE * power) {
                return Optional.empty();
            }
            for (int texel : texels) {
                float kept = (float) (ceiling / brightness(texel));
                for (int channel = 0; channel < 3; channel++) {
                    rgba[4 * texel + channel] *= kept;
                }
            }
            sun.brightest.finish();
            // Each texel is itself a square of light, whose variance is a twelfth of its area.
            sun.brightest.spread += sun.brightest.weight * sun.solidAngle() / texels.length / 12;
            return Optional.of(sun);
        }

        Image rest() {
            return Image.ofLinear(width, height, rgba);
        }
    }
}
