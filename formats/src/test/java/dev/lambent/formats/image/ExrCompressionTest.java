package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.Damage;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what the format's own library wrote; {@code make-exr.py} among the resources makes the files. */
class ExrCompressionTest {
    private final TestFolder context = new TestFolder(Path.of(""));

    private static byte[] file(String name) throws IOException {
        try (InputStream in = ExrCompressionTest.class.getResourceAsStream(name + ".exr")) {
            return in.readAllBytes();
        }
    }

    private Image read(byte[] data) {
        return new ExrReader().read(data, Origin.of("x.exr"), context);
    }

    @ParameterizedTest
    @CsvSource({"piz,0", "pxr24,0", "tiles,0", "parts,0", "dwaa,0.02", "dwab,0.02"})
    void pixelsAreThoseThatWereWritten(String name, double share) throws IOException {
        Image image = read(file(name));
        assertThat(List.of(image.width(), image.height())).containsExactly(21, 35);
        for (int i = 0; i < 4 * 21 * 35; i++) {
            int x = i / 4 % 21;
            int y = i / 4 / 21;
            double expected = new double[] {1 + x / 8.0, 2 + y / 16.0, (x + y) / 64.0 + 0.25, 1}[i % 4];
            assertThat((double) image.floats()[i]).isCloseTo(expected, within(share * expected));
        }
    }

    @Test
    void pizTakesMoreThanFourteenBitsOfDistinctValues() throws IOException {
        float[] values = read(file("ramp")).floats();
        assertThat(IntStream.range(0, 600 * 32)
                        .filter(half -> values[half]
                                != (half < 1024
                                        ? Math.scalb((float) half, -24)
                                        : Math.scalb(1024f + half % 1024, half / 1024 - 25))))
                .isEmpty();
    }

    @Test
    void halvesRoundToTheNearestAndTiesToEven() {
        for (int half = 0; half < 0x7bff; half++) {
            float between = (Halves.toFloat(half) + Halves.toFloat(half + 1)) / 2;
            if (Halves.of(-Math.nextDown(between)) != (0x8000 | half)
                    || Halves.of(between) != half + half % 2
                    || Halves.of(Math.nextUp(between)) != half + 1) {
                fail("wrong after " + half);
            }
        }
        assertThat(Halves.of(1e9f)).isEqualTo(0x7c00);
    }

    @ParameterizedTest
    @ValueSource(strings = {"piz", "pxr24", "tiles", "parts", "dwaa", "dwab"})
    void damageGivesAPictureOrOurError(String name) throws IOException {
        byte[] whole = file(name);
        context.settings = Settings.of("max-image-pixels", "100000");
        Damage.assertContained("x.exr: ", 150, random -> read(Damage.bytes(whole, random)));
    }
}
