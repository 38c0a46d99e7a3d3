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

    /** A ramp's mean over an area is its value at the middle, which for an odd side lies between texels. */
    @Property(tries = 20, seed = "6")
    void eachTexelOfATallImageAveragesItsOwnArea(
            @ForAll @IntRange(min = 2, max = 9) int width, @ForAll @IntRange(min = 60, max = 150) int height) {
        float[] values = new float[width * height];
        for (int i = 0; i < values.length; i++) {
            int row = i / width;
            values[i] = i % width + 0.5f + row + 0.5f;
        }
        Image half = Mipmaps.of(Image.ofGray(width, height, values)).levels().get(1);
        for (int y = 0; y < half.height(); y++) {
            for (int x = 0; x < half.width(); x++) {
                double middle = (x + 0.5) * width / half.width() + (y + 0.5) * height / half.height();
                // The steps of the ramp move each side's mean by less than a sixteenth.
                assertThat((double) half.get(x, y, 0)).isCloseTo(middle, within(0.125));
            }
        }
    }

    @Test
    void transparentTexelsAddNoColour() {
        assertThat(last(Image.ofSrgb(2, 2, new int[] {0xffff0000, 0x0000ff00, 0x0000ff00, 0x0000ff00}))
                        .argb())
                .containsExactly(0x40ff0000);
    }

    @Test
    void coloursCountByTheirAlpha() {
        assertThat(last(Image.ofLinear(2, 2, new int[] {0xc0ff0000, 0x400000ff, 0x0000ff00, 0x0000ff00}))
                        .argb())
                .containsExactly(0x40bf0040);
    }

    /** The texture repeats, so the last column and row lie beside the first. */
    @Property(tries = 2, seed = "1")
    void transparentTexelsBesideAVisibleOneTakeItsColour(@ForAll boolean floats) {
        int[] argb = new int[16];
        argb[0] = 0x80ff0000;
        float[] rgba = new float[64];
        rgba[0] = 1;
        rgba[3] = 0.5f;
        Image padded = Mipmaps.of(floats ? Image.ofLinear(4, 4, rgba) : Image.ofSrgb(4, 4, argb))
                .levels()
                .get(0);
        for (int at = 1; at < 16; at++) {
            assertThat(padded.get(at % 4, at / 4, 0)).isEqualTo(at % 4 == 2 || at / 4 == 2 ? 0 : 1);
            assertThat(padded.get(at % 4, at / 4, 3)).isZero();
        }
        assertThat(argb[1]).isZero();
    }

    @Test
    void levelsOfAnEightBitImageStayEightBit() {
        assertThat(Mipmaps.of(Pictures.chequer(8)).levels()).hasSize(4).noneMatch(Image::isFloat);
    }
}
