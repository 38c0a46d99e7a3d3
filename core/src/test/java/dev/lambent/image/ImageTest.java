package dev.lambent.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ImageTest {
    @Test
    void coloursAreDecodedButAlphaAndDataAreNot() {
        Image image = Image.ofSrgb(2, 2, new int[] {0, 0, 0x80ff8000, 0});
        assertThat(image.get(0, 1, 0)).isEqualTo(1);
        assertThat((double) image.get(0, 1, 1)).isCloseTo(Math.pow((128 / 255.0 + 0.055) / 1.055, 2.4), within(1e-7));
        assertThat(image.get(0, 1, 2)).isZero();
        assertThat(image.get(0, 1, 3)).isEqualTo(128 / 255f);
        assertThat(image.asData().get(0, 1, 1)).isEqualTo(128 / 255f);
    }

    @Property(seed = "11")
    void bytesSurviveATripThroughLinearFloats(@ForAll int first, @ForAll int second) {
        assertThat(Image.ofSrgb(1, 2, new int[] {first, second})
                        .toLinear()
                        .toSrgb()
                        .argb())
                .containsExactly(first, second);
    }

    @Test
    void floatsAreClampedToBytes() {
        assertThat(Image.ofLinear(1, 1, new float[] {9, -1, Float.NaN, 2})
                        .toSrgb()
                        .argb())
                .containsExactly(0xffff0000);
    }

    @Test
    void greyReadsAsOpaque() {
        assertThat(Image.ofGray(1, 1, new float[] {3}).toLinear().floats()).containsExactly(3, 3, 3, 1);
    }

    @Test
    void pixelsMustFillTheImage() {
        assertThatThrownBy(() -> Image.ofSrgb(2, 2, new int[3])).hasMessage("the pixels do not fill 2x2");
        assertThatThrownBy(() -> Image.ofSrgb(65536, 65536, new int[0])).hasMessageContaining("do not fill");
        assertThatThrownBy(() -> Image.ofSrgb(0, 0, new int[0])).hasMessageContaining("do not fill");
    }

    @Test
    void aColumnBeyondTheEdgeDoesNotReadTheNextRow() {
        assertThatThrownBy(() -> Image.ofSrgb(2, 2, new int[4]).get(2, 0, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void mipLevelsHalveAndShareAFormat() {
        assertThat(Texture.of(List.of(blank(5, 2), blank(2, 1), blank(1, 1))).levels())
                .hasSize(3);
        assertThatThrownBy(() -> Texture.of(List.of(blank(5, 2), blank(3, 1)))).hasMessageContaining("level 1");
        assertThatThrownBy(() -> Texture.of(List.of(blank(1, 1), blank(1, 1)))).hasMessageContaining("level 1");
        assertThatThrownBy(() -> Texture.of(List.of(blank(2, 2), blank(1, 1).asData())))
                .hasMessageContaining("level 1");
    }

    @Test
    void wrapsFollowTheirPatterns() {
        assertThat(wrapped(Wrap.REPEAT)).containsExactly(2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0);
        assertThat(wrapped(Wrap.CLAMP)).containsExactly(0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2);
        assertThat(wrapped(Wrap.MIRROR)).containsExactly(2, 2, 1, 0, 0, 1, 2, 2, 1, 0, 0);
    }

    private static int[] wrapped(Wrap wrap) {
        return IntStream.rangeClosed(-4, 6).map(index -> wrap.apply(index, 3)).toArray();
    }

    private static Image blank(int width, int height) {
        return Image.ofSrgb(width, height, new int[width * height]);
    }
}
