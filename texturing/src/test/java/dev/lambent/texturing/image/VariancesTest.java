package dev.lambent.texturing.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VariancesTest {
    /** Half a step of 8-bit sRGB is below 0.005, and that of alpha below 0.002. */
    @Property(tries = 40, seed = "2")
    void theFirstLevelHoldsFourTimesTheVarianceOfEachFourTexels(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 2 + random.nextInt(6);
        int varying = random.nextInt();
        Image image = Image.ofLinear(
                width, 5, random.ints(5L * width).map(bits -> bits & varying).toArray());
        Image level = Variances.of(Mipmaps.ofIndependentChannels(image), false)
                .levels()
                .get(0);
        for (int at = 0; at < 4 * level.width() * level.height(); at++) {
            int x = at / 4 % level.width();
            int y = at / 4 / level.width();
            double sum = 0;
            double squares = 0;
            for (int tap = 0; tap < 4; tap++) {
                double value = image.get(2 * x + tap % 2, 2 * y + tap / 2, at % 4);
                sum += value;
                squares += value * value;
            }
            assertThat((double) level.get(x, y, at % 4)).isCloseTo(squares - sum * sum / 4, within(0.005));
        }
    }

    /** The law of total variance, so each level is compared with the image's own texels. Each level rounds once more. */
    @Property(tries = 20, seed = "3")
    void everyLevelHoldsFourTimesTheVarianceOfTheTexelsUnderIt(@ForAll long seed) {
        Random random = new Random(seed);
        int varying = random.nextInt();
        Image image = Image.ofLinear(
                16, 16, random.ints(256).map(bits -> bits & varying).toArray());
        int side = 1;
        for (Image level :
                Variances.of(Mipmaps.ofIndependentChannels(image), false).levels()) {
            side *= 2;
            for (int at = 0; at < 4 * level.width() * level.height(); at++) {
                int x = at / 4 % level.width();
                int y = at / 4 / level.width();
                double mean = 0;
                double meanSquare = 0;
                for (int tap = 0; tap < side * side; tap++) {
                    double value = image.get(side * x + tap % side, side * y + tap / side, at % 4);
                    mean += value / (side * side);
                    meanSquare += value * value / (side * side);
                }
                assertThat((double) level.get(x, y, at % 4)).isCloseTo(4 * (meanSquare - mean * mean), within(0.012));
            }
        }
        assertThat(side).isEqualTo(16);
    }
}
