package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** ImageIO's PNG codec is the independent side of each comparison. */
class PngTest {
    private final TestFolder folder = new TestFolder(Path.of(""));

    private Image decode(byte[] data) {
        return folder.decodeImage(data, Origin.of("a.png"));
    }

    private static List<ImageTypeSpecifier> everyType(Random random) {
        List<ImageTypeSpecifier> types = new ArrayList<>();
        for (int depth : new int[] {1, 2, 4, 8}) {
            types.add(ImageTypeSpecifier.createGrayscale(depth, DataBuffer.TYPE_BYTE, false));
            byte[][] palette = new byte[4][1 << depth];
            Arrays.stream(palette).forEach(random::nextBytes);
            types.add(ImageTypeSpecifier.createIndexed(
                    palette[0], palette[1], palette[2], palette[3], depth, DataBuffer.TYPE_BYTE));
        }
        for (int storage : new int[] {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT}) {
            for (int bands = 1; bands <= 4; bands++) {
                ColorSpace space = ColorSpace.getInstance(bands < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
                types.add(ImageTypeSpecifier.createInterleaved(
                        space, IntStream.range(0, bands).toArray(), storage, bands % 2 == 0, false));
            }
        }
        return types;
    }

    private static byte[] encode(BufferedImage image, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return bytes.toByteArray();
    }

    private static float stored(BufferedImage image, int x, int y, int channel) {
        if (image.getColorModel() instanceof IndexColorModel) {
            return ((image.getRGB(x, y) >> (channel == 3 ? 24 : 16 - 8 * channel)) & 0xff) / 255f;
        }
        int bands = image.getRaster().getNumBands();
        float full = (1 << image.getSampleModel().getSampleSize(0)) - 1;
        int band = channel == 3 ? bands - 1 : channel * (bands / 3);
        return channel == 3 && bands % 2 == 1 ? 1 : image.getRaster().getSample(x, y, band) / full;
    }

    @Property(seed = "1", tries = 20)
    void decodesEveryTypeDepthAndInterlacing(@ForAll long seed, @ForAll boolean interlaced) throws IOException {
        Random random = new Random(seed);
        for (ImageTypeSpecifier type : everyType(random)) {
            BufferedImage source = type.createBufferedImage(1 + random.nextInt(19), 1 + random.nextInt(19));
            WritableRaster raster = source.getRaster();
            int pixels = source.getWidth() * source.getHeight();
            raster.setPixels(
                    0,
                    0,
                    source.getWidth(),
                    source.getHeight(),
                    random.ints(
                                    (long) pixels * raster.getNumBands(),
                                    0,
                                    1 << source.getSampleModel().getSampleSize(0))
                            .toArray());
            float[] expected = new float[4 * pixels];
            for (int i = 0; i < expected.length; i++) {
                expected[i] = stored(source, i / 4 % source.getWidth(), i / 4 / source.getWidth(), i % 4);
            }
            Image decoded = decode(encode(source, interlaced));
            assertThat(decoded.isSrgb()).isTrue();
            assertThat(decoded.asData().toLinear().floats()).isEqualTo(expected);
        }
    }

    @Property(seed = "1", tries = 12)
    void writesWhatAnotherDecoderReads(@ForAll long seed, @ForAll boolean opaque) throws IOException {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(300);
        int height = 1 + random.nextInt(300);
        int[] argb = random.ints((long) width * height)
                .map(pixel -> opaque ? pixel | 0xff000000 : pixel)
                .toArray();
        byte[] data = folder.encode(new PngWriter(), Image.ofSrgb(width, height, argb));
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(data));
        assertThat(read.getColorModel().hasAlpha()).isEqualTo(!opaque);
        assertThat(read.getRGB(0, 0, width, height, null, 0, width)).isEqualTo(argb);
        assertThat(decode(data).argb()).isEqualTo(argb);
    }

    private static byte[] png(int width, int height, int depth, int colorType, String transparency, String rows)
            throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(HexFormat.of().parseHex(rows.replace(" ", "")));
        }
        ByteBuffer file = ByteBuffer.allocate(1000);
        file.putLong(0x89504e470d0a1a0aL);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) depth)
                        .put((byte) colorType)
                        .array());
        chunk(file, "tRNS", HexFormat.of().parseHex(transparency));
        chunk(file, "IDAT", packed.toByteArray());
        return Arrays.copyOf(file.array(), file.position());
    }

    private static void chunk(ByteBuffer file, String type, byte[] content) {
        int start = file.putInt(content.length).position();
        file.put(type.getBytes(StandardCharsets.US_ASCII)).put(content);
        CRC32 crc = new CRC32();
        crc.update(file.slice(start, 4 + content.length));
        file.putInt((int) crc.getValue());
    }

    @Test
    void undoesEachFilter() throws IOException {
        // Sub: 10, 10+20. Up: +1 each. Average: 11/2 + 5, (10+31)/2 + 0. Paeth: up, then up (20 is nearest to
        // 12+20-10).
        assertThat(Arrays.stream(decode(png(2, 4, 8, 0, "", "010a14 020101 030500 040203"))
                                .argb())
                        .map(pixel -> pixel & 0xff))
                .containsExactly(10, 30, 11, 31, 10, 20, 12, 23);
    }

    /** Section 9.4 of the PNG specification, on few values so that ties are common. */
    @Property(seed = "4", tries = 20)
    void paethAddsTheNeighbourNearestToItsEstimate(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] above = new byte[300];
        byte[] wanted = new byte[above.length];
        byte[] row = new byte[above.length];
        for (int i = 3; i < row.length; i++) {
            above[i] = (byte) (51 * random.nextInt(6));
            wanted[i] = (byte) (51 * random.nextInt(6));
            int nearest = wanted[i - 3] & 0xff;
            int estimate = nearest + (above[i] & 0xff) - (above[i - 3] & 0xff);
            for (int other : new int[] {above[i] & 0xff, above[i - 3] & 0xff}) {
                nearest = Math.abs(estimate - other) < Math.abs(estimate - nearest) ? other : nearest;
            }
            row[i] = (byte) (wanted[i] - nearest);
        }
        PngFilters.undo(PngFilters.PAETH, row, above, 3);
        assertThat(row).isEqualTo(wanted);
    }

    @Test
    void oneColourCanBeTransparent() throws IOException {
        assertThat(decode(png(2, 1, 4, 0, "0003", "00 3f")).argb()).containsExactly(0x00333333, 0xffffffff);
        assertThat(decode(png(2, 1, 8, 2, "000100020003", "00 010203 010204")).argb())
                .containsExactly(0x00010203, 0xff010204);
        assertThat(decode(png(2, 1, 16, 0, "ffff", "00 ffff 0000")).floats()).containsExactly(1, 1, 1, 0, 0, 0, 0, 1);
    }

    @Test
    void refusesDamageAndSizesThatLie() throws IOException {
        byte[] good = png(1, 1, 8, 0, "", "0000");
        assertThatThrownBy(() -> decode(Arrays.copyOf(good, good.length - 3))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> decode(png(1, 2, 8, 0, "", "0000"))).hasMessageContaining("too little data");
        assertThatThrownBy(() -> decode(png(16000, 16000, 16, 6, "", "00"))).hasMessageContaining("too little data");
        assertThatThrownBy(() -> decode(png(99999, 99999, 8, 0, "", "00"))).hasMessageContaining("max-image-pixels");
        assertThatThrownBy(() -> decode(png(1, 1, 8, 0, "", "0500"))).hasMessageContaining("unknown filter 5");
        good[good.length - 6] ^= 1;
        assertThatThrownBy(() -> decode(good)).hasMessageStartingWith("a.png: ").hasMessageContaining("checksum");
    }
}
