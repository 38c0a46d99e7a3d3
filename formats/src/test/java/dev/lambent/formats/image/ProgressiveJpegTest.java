package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.metadata.IIOMetadataNode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ProgressiveJpegTest {
    private final TestFolder folder = new TestFolder(Path.of(""));

    /** Flat on the left and noisy on the right, so that there are both long runs and full blocks. */
    private static byte[] encode(int width, int height, int across, int down, int restart, int quality)
            throws IOException {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(width * 100L + height);
        for (int i = 0; i < width * height; i++) {
            picture.setRGB(i % width, i / width, i % width < width / 2 ? 0x3080c0 + i / width : random.nextInt());
        }
        var writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        var parameters = writer.getDefaultWriteParam();
        parameters.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality((float) quality / 100);
        var metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), parameters);
        var tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        var luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "" + across);
        luma.setAttribute("VsamplingFactor", "" + down);
        var interval = new IIOMetadataNode("dri");
        interval.setAttribute("interval", "" + restart);
        var markers = tree.getElementsByTagName("markerSequence").item(0);
        markers.insertBefore(interval, markers.getFirstChild());
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
        var bytes = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, metadata), parameters);
        }
        return bytes.toByteArray();
    }

    private static Optional<Image> decode(byte[] data) {
        int frame = 0;
        while (data[frame] != (byte) 0xff || data[frame + 1] != (byte) ProgressiveJpeg.FRAME) {
            frame++;
        }
        return ProgressiveJpeg.decode(data, frame, Origin.NONE, Settings.NONE);
    }

    /** Two decoders may differ by 1 in each sample (T.83), and blue is luma plus 1.772 times chroma. */
    @Property(tries = 60, seed = "81")
    void agreesWithImageIo(
            @ForAll @IntRange(min = 5, max = 70) int width,
            @ForAll @IntRange(min = 5, max = 70) int height,
            @ForAll @IntRange(max = 2) int halvings,
            @ForAll @IntRange(max = 7) int restart,
            @ForAll @IntRange(min = 20, max = 100) int quality)
            throws IOException {
        byte[] data = encode(width, height, halvings > 0 ? 2 : 1, halvings > 1 ? 2 : 1, restart, quality);
        int[] expected = ImageIO.read(new ByteArrayInputStream(data)).getRGB(0, 0, width, height, null, 0, width);
        int[] actual = decode(data).orElseThrow().argb();
        assertThat(actual)
                .hasSameSizeAs(expected)
                .isEqualTo(folder.decodeImage(data, Origin.NONE).argb());
        int worst = 0;
        for (int i = 0; i < 4 * expected.length; i++) {
            int shift = 8 * (i % 4);
            worst = Math.max(worst, Math.abs(((actual[i / 4] >> shift) & 0xff) - ((expected[i / 4] >> shift) & 0xff)));
        }
        assertThat(worst).isLessThanOrEqualTo(3);
    }

    @Test
    void aTallPictureHasNoSeamsBetweenItsBands() throws IOException {
        for (int halvings = 0; halvings <= 2; halvings++) {
            agreesWithImageIo(21, 531, halvings, 0, 90);
        }
    }

    @Test
    void aFileThatIsCutShortIsLeftToImageIo() throws IOException {
        byte[] whole = encode(40, 40, 2, 2, 0, 80);
        byte[] cut = Arrays.copyOf(whole, whole.length - 100);
        assertThat(decode(cut)).isEmpty();
        assertThatThrownBy(() -> folder.decodeImage(cut, Origin.of("a.jpg")))
                .hasMessageContainingAll("a.jpg", "cut short");
    }

    @Property(tries = 300, seed = "82")
    void aChangedByteGivesAPictureOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] data = encode(24, 17, 2, 1, 2, 70);
        data[3 + random.nextInt(data.length - 3)] = (byte) random.nextInt();
        try {
            assertThat(folder.decodeImage(data, Origin.of("a.jpg")).argb()).isNotEmpty();
        } catch (LambentException refused) {
            assertThat(refused).hasMessageStartingWith("a.jpg: ");
        }
    }

    @Test
    void theSizeLimitHolds() throws IOException {
        byte[] data = encode(8, 8, 1, 1, 0, 80);
        folder.settings = Settings.of("max-image-pixels", "63");
        assertThatThrownBy(() -> folder.decodeImage(data, Origin.of("a.jpg")))
                .hasMessageStartingWith("a.jpg: the image is 8x8, over the limit of 63");
    }
}
