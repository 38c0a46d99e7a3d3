package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.Samples;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherImagesTest {
    private final TestFolder folder = new TestFolder(Path.of(""));

    private Image decode(byte[] data) {
        return folder.decodeImage(data, Origin.NONE);
    }

    @Test
    void everyFormatIsKnownByItsContent() throws IOException {
        for (byte[] data : List.of(
                Samples.tga(),
                Samples.webp(),
                Samples.encoded("bmp"),
                Samples.encoded("gif"),
                Samples.encoded("tiff"))) {
            assertThat(decode(data).argb()).containsExactly(0xffff0000, 0xff00ff00, 0xff0000ff, 0xff0000ff);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "000003000000000000000000020001000830 1020, ff202020, ff101010",
        "000002000000000000000000020001001000 007c1f00, ffff0000, ff0000ff",
        "000002000000000000000000020001002008 0102038004050600, 80030201, 00060504",
        "000002000000000000000000020001002000 0102030004050600, ff030201, ff060504",
        "010101050002001800000000020001000800 41 010203040506 0605, ff060504, ff030201"
    })
    void tgaHasGreyShortAlphaAndPalettePixels(String file, String left, String right) {
        assertThat(decode(HexFormat.of().parseHex(file.replace(" ", ""))).argb())
                .containsExactly(HexFormat.fromHexDigits(left), HexFormat.fromHexDigits(right));
    }

    @Test
    void greyTiffKeepsItsSixteenBits() throws IOException {
        BufferedImage gray = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        gray.getRaster().setSample(0, 0, 0, 12_345);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(gray, "tiff", out);
        assertThat(decode(out.toByteArray()).asData().get(0, 0, 1)).isEqualTo(12_345f / 65_535);
    }

    @ParameterizedTest
    @CsvSource({"0, 255, 0, 255, 128, ff800080", "2, 255, 128, 128, 255, ff000000", "2, 0, 128, 128, 64, ff404040"})
    void adobeInksAreStoredInverted(int transform, int first, int second, int third, int black, String expected)
            throws IOException {
        WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 1, 1, 4, null);
        raster.setPixel(0, 0, new int[] {first, second, third, black});
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(plain)) {
            writer.setOutput(out);
            writer.write(new IIOImage(raster, null, null));
        }
        String marked = "ffd8ffee000e41646f62650064000000000" + transform
                + HexFormat.of().formatHex(plain.toByteArray()).substring(4);
        assertThat(decode(HexFormat.of().parseHex(marked)).argb()).containsExactly(HexFormat.fromHexDigits(expected));
    }

    @Test
    void deepPngHoldsSixteenBitsOfSrgb() throws IOException {
        folder.settings = Settings.of("bit-depth", "16");
        byte[] file = folder.encode(
                new PngWriter(), Image.ofLinear(2, 1, new float[] {0.001f, 2, -1, 0.25f, 1, 0.002f, 0, 1}));
        assertThat(ImageIO.read(new ByteArrayInputStream(file)).getRaster().getPixels(0, 0, 2, 1, new int[8]))
                .containsExactly(
                        (int) Math.round(0.01292 * 65_535),
                        65_535,
                        0,
                        16_384,
                        65_535,
                        (int) Math.round(0.02584 * 65_535),
                        0,
                        65_535);
    }
}
