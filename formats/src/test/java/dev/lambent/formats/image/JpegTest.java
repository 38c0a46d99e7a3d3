package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class JpegTest {
    private final TestFolder folder = new TestFolder(Path.of(""));

    private byte[] plain(int argb) {
        return folder.encode(
                new JpegWriter(),
                Image.ofSrgb(8, 4, IntStream.generate(() -> argb).limit(32).toArray()));
    }

    private void assertColor(byte[] data, int red, int green, int blue) {
        int pixel = folder.decodeImage(data, Origin.NONE).argb()[0];
        assertThat(new double[] {pixel >>> 24, (pixel >> 16) & 0xff, (pixel >> 8) & 0xff, pixel & 0xff})
                .containsExactly(new double[] {255, red, green, blue}, within(2.0));
    }

    @Test
    void keepsAColourInBothDirections() throws IOException {
        byte[] data = plain(0xffc86414);
        assertThat((ImageIO.read(new ByteArrayInputStream(data)).getRGB(0, 0) >> 16) & 0xff)
                .isBetween(198, 202);
        assertColor(data, 200, 100, 20);
        assertThat(folder.warnings).isEmpty();
    }

    @Test
    void greyIsNotBrightened() throws IOException {
        BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        gray.getRaster().setSample(0, 0, 0, 100);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(gray, "jpeg", out);
        assertColor(out.toByteArray(), 100, 100, 100);
    }

    @Test
    void transparencyWarnsAndBlendsInLinearLight() {
        assertColor(plain(0x80000000), 187, 187, 187);
        assertThat(folder.warnings).singleElement().asString().contains("no transparency");
    }

    @Test
    void theSizeLimitIsASetting() {
        folder.settings = Settings.of("max-image-pixels", "32");
        assertColor(plain(-1), 255, 255, 255);
        folder.settings = Settings.of("max-image-pixels", "31");
        assertThatThrownBy(() -> folder.decodeImage(plain(-1), Origin.of("a.jpg")))
                .hasMessageStartingWith("a.jpg: the image is 8x4, over the limit of 31");
    }
}
