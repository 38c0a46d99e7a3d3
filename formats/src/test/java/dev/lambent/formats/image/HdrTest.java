package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HdrTest {
    private final TestFolder context = new TestFolder(Path.of(""));

    private Image read(String header, int... bytes) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(("#?RADIANCE\n" + header.replace('~', '\n') + "\n").getBytes(StandardCharsets.US_ASCII));
        Arrays.stream(bytes).forEach(file::write);
        return new HdrReader().read(file.toByteArray(), Origin.of("sky.hdr"), context);
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.split(" +", -1)).mapToInt(Integer::parseInt).toArray();
    }

    private static int[] reds(Image image) {
        return IntStream.range(0, image.width() * image.height())
                .map(i -> (int) image.floats()[4 * i])
                .toArray();
    }

    /** Each file holds the picture whose rows are 1 2 3 and 4 5 6. */
    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3, 1 2 3 4 5 6",
        "-Y 2 -X 3, 3 2 1 6 5 4",
        "+Y 2 +X 3, 4 5 6 1 2 3",
        "+Y 2 -X 3, 6 5 4 3 2 1",
        "+X 3 -Y 2, 1 4 2 5 3 6",
        "+X 3 +Y 2, 4 1 5 2 6 3",
        "-X 3 -Y 2, 3 6 2 5 1 4",
        "-X 3 +Y 2, 6 3 5 2 4 1"
    })
    void everyOrientationGivesOnePicture(String size, String order) {
        Image image = read(
                "~" + size,
                Arrays.stream(numbers(order))
                        .flatMap(red -> IntStream.of(red, 0, 0, 136))
                        .toArray());
        assertThat(image.width()).isEqualTo(3);
        assertThat(reds(image)).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2 0 8  2 7 8 134 9  136 0  136 0  136 136", "7 0 0 136  8 0 0 136  9 0 0 136  1 1 1 5"})
    void bothKindsOfRunExpand(String bytes) {
        assertThat(reds(read("~-Y 1 +X 8", numbers(bytes)))).containsExactly(7, 8, 9, 9, 9, 9, 9, 9);
    }

    @Test
    void exposuresAndColourCorrectionAreUndone() {
        assertThat(read("EXPOSURE=2~EXPOSURE= 4e0~COLORCORR=1 1 0.5~~-Y 1 +X 1", 128, 64, 32, 132)
                        .floats())
                .containsExactly(1, 0.5f, 0.5f, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EXPOSURE=0~~-Y 1 +X 1 | 0 | line 2 of the Radiance header: EXPOSURE must be
            FORMAT=ascii~~-Y 1 +X 1 | 0 | line 2 of the Radiance header: FORMAT must be
            ~-Y 1 +Y 1 | 0 | line 3 of the Radiance header: expected a size
            ~-Y 99999 +X 99999 | 0 | the image is 99999x99999, over the limit
            ~-Y 16000 +X 16000 | 9 9 9 9 | scanline 1 of 16000, at byte 34: the file is cut short
            ~-Y 1 +X 8 | 2 2 0 9 | it has 9 pixels
            ~-Y 1 +X 8 | 2 2 0 8 137 0 | goes past its end
            ~-Y 1 +X 8 | 1 1 1 8 | no pixel to repeat
            """)
    void badFilesNameThePlace(String header, String bytes, String message) {
        assertThatThrownBy(() -> read(header, numbers(bytes)))
                .hasMessageStartingWith("sky.hdr: ")
                .hasMessageContaining(message);
    }

    @Property(tries = 300, seed = "1")
    void anyBytesGiveFinitePixelsOrAnError(@ForAll long seed) {
        Random random = new Random(seed);
        int[] bytes = numbers("2 2 0 8  2 7 8 134 9  136 0  136 0  136 136");
        bytes[random.nextInt(bytes.length)] = random.nextInt(256);
        try {
            assertThat(read("EXPOSURE=1e-9~~-Y 1 +X 8", bytes).floats())
                    .doesNotContain(Float.NaN, Float.POSITIVE_INFINITY);
        } catch (LambentException refused) {
            assertThat(refused).hasMessageStartingWith("sky.hdr: scanline 1");
        }
    }
}
