package dev.lambent.texturing.image;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FixedSrgbTest {
    /** IEC 61966-2-1. */
    private static double encoded(int value) {
        double linear = (double) value / FixedSrgb.ONE;
        return 255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    @Test
    void eachValueGetsTheNearestByte() {
        double worst = 0;
        for (int value = 0; value <= FixedSrgb.ONE; value++) {
            worst = Math.max(worst, Math.abs((FixedSrgb.ENCODED[value] & 0xff) - encoded(value)));
        }
        assertThat(worst).isLessThan(0.5 + 1e-9);
    }

    @Test
    void eachByteIsDecodedToWithinAHundredthOfAStep() {
        for (int value = 0; value < 256; value++) {
            assertThat(encoded(FixedSrgb.LINEAR[value])).isBetween(value - 0.01, value + 0.01);
        }
    }
}
