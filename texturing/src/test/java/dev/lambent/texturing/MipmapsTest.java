package dev.lambent.texturing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.texturing.image.Mipmaps;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MipmapsTest {
    private static Image last(Image image) {
        List<Image> levels = Mipmaps.of(image).levels();
        return levels.get(levels.size() - 1);
    }

    @Test
    void aChequerEndsAsOneHalfInLinearLight() {
        // One step of 8-bit sRGB is 0.006 there.
        assertThat(last(Pictures.chequer(64)).get(0, 0, 0)).isCloseTo(0.5f, within(0.003f));
    }

    @Property(tries = 60, seed = "5")
    void anySizeEndsAsOneTexelWithTheMean(
            @ForAll @IntRange(min = 1, max = 37) int width,
            @ForAll @IntRange(min = 1, max = 37) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        float[] values = new float[width * height];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat();
            sum += values[i];
        }
        Image end = last(Image.ofGray(width, height, values));
        assertThat(end.width() * end.height()).isOne();
        assertThat((double) end.get(0, 0, 0)).isCloseTo(sum / values.length, within(1e-5));
    }

    @Test
    void transparentTexelsAddNoColour() {
        assertThat(last(Image.ofSrgb(2, 2, new int[] {0xffff0000, 0x0000ff00, 0x0000ff00, 0x0000ff00}))
                        .argb())
                .containsExactly(0x40ff0000);
    }

    @Test
    void levelsOfAnEightBitImageStayEightBit() {
        assertThat(Mipmaps.of(Pictures.chequer(8)).levels()).hasSize(4).noneMatch(Image::isFloat);
    }
}
