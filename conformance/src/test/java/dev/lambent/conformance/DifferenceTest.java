package dev.lambent.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static Image row(int... argb) {
        return Image.ofSrgb(argb.length, 1, argb);
    }

    private static Image gray(float... values) {
        return Image.ofGray(values.length, 1, values);
    }

    @Test
    void figuresFollowTheirDefinitions() {
        Difference difference = Difference.between(row(0xff102030, 0xff808080), row(0xff132430, 0xff808080));
        assertThat(difference.max()).isEqualTo(4);
        assertThat(difference.mean()).isEqualTo(7.0 / 6);
        assertThat(difference.rms()).isCloseTo(Math.sqrt(25.0 / 6), within(1e-12));
        assertThat(difference.psnr()).isCloseTo(10 * Math.log10(255 * 255 * 6 / 25.0), within(1e-9));
        assertThat(difference.differingPercent()).isEqualTo(50);
        assertThat(difference.withTolerance(3.9).differingPixels()).isEqualTo(1);
        assertThat(difference.withTolerance(4).differingPixels()).isZero();
    }

    @Property(seed = "1", tries = 300)
    void anErrorIsTheWorstSeenOverBlackOrWhite(@ForAll int a, @ForAll int b) {
        double worst = 0;
        for (int paper : new int[] {0, 255}) {
            for (int shift = 0; shift < 24; shift += 8) {
                worst = Math.max(worst, Math.abs(over(a, shift, paper) - over(b, shift, paper)));
            }
        }
        assertThat(Difference.between(row(a), row(b)).max()).isCloseTo(worst, within(1e-4));
        assertThat(Difference.between(row(b), row(a)).max()).isCloseTo(worst, within(1e-4));
    }

    private static double over(int argb, int shift, int paper) {
        double alpha = (argb >>> 24) / 255.0;
        return alpha * (argb >> shift & 0xff) + (1 - alpha) * paper;
    }

    @Test
    void hiddenColoursDoNotCountButAlphaDoes() {
        assertThat(Difference.between(row(0x00ff0000), row(0x0000ff00)).max()).isZero();
        assertThat(Difference.between(row(0x00000000), row(0xff000000)).max()).isEqualTo(255);
    }

    @Property(seed = "2", tries = 200)
    void aPictureEqualsItsCoarserCopy(@ForAll @FloatRange(min = 0, max = 2) float value) {
        assertThat(Difference.between(gray(value), gray(value).toSrgb()).max()).isZero();
    }

    @Test
    void deepPicturesKeepTheirPrecisionAndRange() {
        float step = 1f / 65_535;
        Image dark = Image.ofSrgb(1, 1, new float[] {1000 * step, 0, 0, 1});
        Image lighter = Image.ofSrgb(1, 1, new float[] {1001 * step, 0, 0, 1});
        assertThat(Difference.between(dark, lighter).max()).isCloseTo(1 / 257.0, within(1e-7));
        assertThat(Difference.between(dark, dark.toLinear()).max()).isZero();
        assertThat(Difference.between(gray(2), gray(4)).max())
                .isCloseTo(255 * 1.055 * (Math.pow(4, 1 / 2.4) - Math.pow(2, 1 / 2.4)), within(1e-3));
    }

    @Test
    void samplesThatAreNotFiniteMatchOnlyThemselves() {
        Image odd = gray(Float.NaN, Float.POSITIVE_INFINITY);
        assertThat(Difference.between(odd, odd).psnr()).isInfinite();
        assertThat(Difference.between(odd, gray(0, 1)).mean()).isEqualTo(255);
    }

    @Test
    void theHeatMapColoursOnlyWhatDiffers() {
        int[] heat = Difference.between(
                        row(0xffffffff, 0xff000000, 0xff000000), row(0xffffffff, 0xff000002, 0xff001000))
                .withTolerance(2)
                .heatMap()
                .argb();
        assertThat(heat).containsExactly(0xff3f3f3f, 0xff000000, 0xffff5050);
    }

    @Test
    void sizesMustAgree() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Difference.between(row(0, 0), Image.ofSrgb(1, 2, new int[2])))
                .withMessageContaining("2x1 and 1x2");
    }
}
