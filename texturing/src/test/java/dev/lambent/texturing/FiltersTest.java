package dev.lambent.texturing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.TextureMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
    /** The top row is 1, 2 and the bottom row 3, 4. */
    private static final Image FOUR = Image.ofGray(2, 2, new float[] {1, 2, 3, 4});

    private static float sample(String filter, String wrap, double u, double v) {
        return Pictures.probe(TextureMap.of(FOUR).with("filter", filter).with("wrap", wrap))
                .sample(u, v)[0];
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.1, 3", "0.6, 0.49, 4", "0.49, 0.51, 1", "0.9, 0.9, 2", "1.1, -0.1, 1"})
    void nearestCountsRowsFromTheBottomAndRepeats(double u, double v, float expected) {
        assertThat(sample("nearest", "repeat", u, v)).isEqualTo(expected);
    }

    @Property(tries = 50, seed = "4")
    void bilinearIsLinearBetweenTexelCentres(
            @ForAll @DoubleRange(max = 1) double s, @ForAll @DoubleRange(max = 1) double t) {
        assertThat((double) sample("bilinear", "repeat", 0.25 + s / 2, 0.75 - t / 2))
                .isCloseTo(1 + s + 2 * t, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"repeat, 1.25, 1", "repeat, 1, 1.5", "clamp, 1.75, 2", "mirror, 1.25, 2", "mirror, 1.75, 1"})
    void wrapsAsAsked(String wrap, double u, float expected) {
        assertThat(sample("bilinear", wrap, u, 0.75)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "1, 1", "1.41421356, 1.75", "2, 2.5", "64, 2.5"})
    void trilinearBlendsLevelsByTheLogarithmOfTheLongerSide(double texels, float expected) {
        float[] color = Pictures.probe(TextureMap.of(FOUR).with("filter", "trilinear"))
                .sample(new Vector3(0.25, 0.75, 0), new Vector3(0.01, 0, 0), new Vector3(0, texels / 2, 0));
        assertThat(color[0]).isCloseTo(expected, within(1e-4f));
    }

    @Test
    void filtersInLinearLight() {
        assertThat(Pictures.probe(TextureMap.of(Pictures.chequer(2))).sample(0.5, 0.5)[0])
                .isCloseTo(0.5f, within(1e-6f));
    }
}
