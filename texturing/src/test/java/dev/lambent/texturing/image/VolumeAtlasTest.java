package dev.lambent.texturing.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.image.Image;
import java.util.List;
import org.junit.jupiter.api.Test;

class VolumeAtlasTest {
    private static final Image BRIGHT = Image.ofLinear(1, 1, new float[] {4, 0.5f, 0, 1});

    /** Two slices of one texel lie side by side, each within a border, over the one that is their mean. */
    private static void assertRedAndGreen(Image first, float... expected) {
        Image atlas = new VolumeAtlas.Packing(List.of(first, BRIGHT), true)
                .compute()
                .texture()
                .levels()
                .get(0);
        assertThat(new float[] {atlas.get(4, 1, 0), atlas.get(4, 1, 1), atlas.get(1, 4, 0), atlas.get(1, 4, 1)})
                .containsExactly(expected);
    }

    @Test
    void aSliceOfBytesDoesNotClampTheOthers() {
        assertRedAndGreen(Image.ofSrgb(1, 1, new int[] {0xffff0000}), 4, 0.5f, 2.5f, 0.25f);
    }

    @Test
    void aGreySliceDoesNotTakeTheirColour() {
        assertRedAndGreen(Image.ofGray(1, 1, new float[] {2}), 4, 0.5f, 3, 1.25f);
    }
}
