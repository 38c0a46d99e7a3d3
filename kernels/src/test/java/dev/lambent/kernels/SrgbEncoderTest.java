package dev.lambent.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Srgb;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SrgbEncoderTest {
    /** Rounding errs by half a byte, the steps by a tenth where the curve is steepest, and the fit by a hundredth. */
    @Test
    void bytesFollowTheStandardsCurve() {
        for (int i = 0; i <= 100_000; i++) {
            float linear = i / 100_000f;
            double exact = 255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
            assertThat((double) SrgbEncoder.encode(linear)).isCloseTo(exact, within(linear < 0.1 ? 0.61 : 0.53));
        }
    }

    @Test
    void everyByteSurvivesDecodingAndEncoding() {
        for (int value = 0; value < 256; value++) {
            assertThat(SrgbEncoder.encode(Srgb.decodeByte(value))).isEqualTo(value);
        }
    }

    @Test
    void bothFormsPackTheSameBytesAtEveryStepAndBeyond() {
        float[] odd = {
            Float.NaN,
            Float.intBitsToFloat(0xffc00000),
            Float.NEGATIVE_INFINITY,
            -1e30f,
            -0.01f,
            -0f,
            1.01f,
            1e30f,
            Float.POSITIVE_INFINITY
        };
        for (Kernels kernels : List.of(Kernels.open(Simd.OFF), KernelTest.simd(128), KernelTest.simd(512))) {
            SrgbEncoder encoder = kernels.srgbEncoder();
            float[][] rows = new float[3][LaneBatch.ROW_LENGTH];
            for (int first = 0; first < 1 << 14; first += 1024) {
                for (int lane = 0; lane < 1024; lane++) {
                    rows[0][lane] = (first + lane) / 16383f;
                    rows[1][lane] = odd[lane % odd.length];
                    rows[2][lane] = (first + lane + 0.5f) / 16383;
                }
                int[] expected = IntStream.range(0, 1024)
                        .map(lane -> 0xff000000
                                | (SrgbEncoder.encode(rows[0][lane]) << 16)
                                | (rows[1][lane] > 1 ? 0xff00 : 0)
                                | SrgbEncoder.encode(rows[2][lane]))
                        .toArray();
                assertThat(Arrays.copyOf(encoder.encode(rows, 1024), 1024)).isEqualTo(expected);
            }
        }
    }
}
