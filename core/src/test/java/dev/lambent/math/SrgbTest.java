package dev.lambent.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SrgbTest {
    @Test
    void everyByteSurvivesARoundTrip() {
        for (int encoded = 0; encoded < 256; encoded++) {
            assertThat(Srgb.encodeByte(Srgb.decodeByte(encoded))).isEqualTo(encoded);
        }
    }

    @Test
    void theTableGivesTheNearestByteOfTheStandardsFormula() {
        for (int step = 0; step <= 50_000; step++) {
            float linear = step / 50_000f;
            double exact = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
            assertThat(Math.abs(Srgb.encodeByte(linear) - 255 * exact)).isLessThan(0.5001);
        }
    }

    @Property(seed = "9")
    void decodingUndoesEncoding(@ForAll @DoubleRange(max = 4) double linear) {
        assertThat(Srgb.decode(Srgb.encode(linear))).isCloseTo(linear, within(1e-9));
    }

    @Test
    void whatIsOutOfRangeIsClamped() {
        assertThat(Srgb.encodeByte(-1)).isZero();
        assertThat(Srgb.encodeByte(Float.NaN)).isZero();
        assertThat(Srgb.encodeByte(Float.POSITIVE_INFINITY)).isEqualTo(255);
    }

    @Test
    void hexColoursAreDecoded() {
        Color color = Color.fromHex("#FF8000").orElseThrow();
        assertThat(color.red()).isEqualTo(1);
        assertThat(color.green()).isCloseTo(Math.pow((128 / 255.0 + 0.055) / 1.055, 2.4), within(1e-7));
        assertThat(color.blue()).isZero();
        assertThat(Color.fromHex("#f80")).isEmpty();
    }
}
