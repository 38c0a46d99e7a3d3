package dev.lambent.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.image.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectedPictureTest {
    private static final Image SPECKED = Image.ofSrgb(2, 1, new int[] {0xff000000, 0xff001000});

    @TempDir
    Path folder;

    private ExpectedPicture expecting(String name) {
        return ExpectedPicture.at(folder.resolve(name)).withFailuresIn(folder.resolve("failures"));
    }

    private ExpectedPicture black(int width) throws IOException {
        ImageIO.write(
                new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("black.png").toFile());
        return expecting("black.png");
    }

    private List<Path> left() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("failures"))) {
            return files.sorted().toList();
        }
    }

    @Test
    void aFailureLeavesThePictureAndAHeatMapUntilItPasses() throws IOException {
        ExpectedPicture expected = black(2);
        assertThatThrownBy(() -> expected.withTolerance(15).withThreshold(49).assertMatches(SPECKED))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("1 of 2 pixels")
                .hasMessageContainingAll(left().get(0).toString(), left().get(1).toString());
        assertThat(ImageIO.read(left().get(0).toFile()).getRGB(1, 0)).isEqualTo(0xff001000);
        assertThat(ImageIO.read(left().get(1).toFile()).getRGB(1, 0)).isEqualTo(0xffff5050);
        expected.withTolerance(16).assertMatches(SPECKED);
        expected.withThreshold(50).assertMatches(SPECKED);
        assertThat(left()).isEmpty();
    }

    @Test
    void anotherSizeFailsWhateverTheThreshold() throws IOException {
        ExpectedPicture expected = black(3).withThreshold(100);
        assertThatThrownBy(() -> expected.assertMatches(SPECKED))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("3x1 and 2x1");
    }

    @Test
    void theActualPictureCanBecomeTheMissingOne() throws IOException {
        Image deep = Image.ofLinear(1, 1, new float[] {0.123456f, 3, 0.7f, 0.3f});
        for (String name : List.of("new.png", "new.exr")) {
            assertThatThrownBy(() -> expecting(name).assertMatches(deep))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("does not exist");
            Files.move(left().get(0), folder.resolve(name));
            expecting(name).assertMatches(deep);
        }
    }
}
