package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.Damage;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DdsAndWebpTest {
    /** Red and blue, then the four choices in each row. */
    private static final String COLORS = "00f81f00e4e4e4e4";

    private final TestFolder context = new TestFolder(Path.of(""));

    /** A code that is a number stands for the extended header with that format. */
    private static byte[] dds(int width, int height, String code, byte[] pixels) {
        boolean extended = Character.isDigit(code.charAt(0));
        ByteBuffer file =
                ByteBuffer.allocate((extended ? 148 : 128) + pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(StandardCharsets.US_ASCII))
                .putInt(12, height)
                .putInt(16, width)
                .putInt(80, 4);
        file.put(84, (extended ? "DX10" : code).getBytes(StandardCharsets.US_ASCII));
        if (extended) {
            file.putInt(128, Integer.parseInt(code));
        }
        return file.put(file.limit() - pixels.length, pixels).array();
    }

    private Image read(byte[] data) {
        return new DdsReader().read(data, Origin.of("x.dds"), context);
    }

    @ParameterizedTest
    @CsvSource({
        "DXT1, " + COLORS + ", ffff0000 ff0000ff ffaa0055 ff5500aa",
        "DXT1, 1f0000f8e4e4e4e4, ff0000ff ffff0000 ff800080 00000000",
        "DXT3, f081000000000000" + COLORS + ", 00ff0000 ff0000ff 11aa0055 885500aa",
        "DXT5, 4600880e00000000" + COLORS + ", 46ff0000 000000ff 3caa0055 0a5500aa",
        "ATI1, 0032900f00000000, ff000000 ff0a0a0a ff000000 ffffffff",
        "ATI2, 80ff080000000000 8080000000000000, ff8080ff ffff8080 ff8080ff ff8080ff",
        "85, 00f8e0071f00ffff, ffff0000 ff00ff00 ff0000ff ffffffff",
        "29, 01020304010203040102030401020304, 04010203 04010203 04010203 04010203"
    })
    void texelsFollowTheSpecification(String code, String block, String expected) {
        assertThat(read(dds(4, 1, code, HexFormat.of().parseHex(block.replace(" ", ""))))
                        .argb())
                .containsExactly(Stream.of(expected.split(" "))
                        .mapToInt(HexFormat::fromHexDigits)
                        .toArray());
    }

    /** The checksum is that of Pillow's decoder. The blocks are of every mode. */
    @Test
    void bc7AgreesWithAnotherDecoder() throws NoSuchAlgorithmException {
        ByteBuffer blocks = ByteBuffer.allocate(16 * 4096);
        for (int i = 0; i < 4096; i++) {
            byte[] block =
                    MessageDigest.getInstance("MD5").digest(Integer.toString(i).getBytes(StandardCharsets.US_ASCII));
            block[0] = (byte) ((block[0] << 1 | 1) << i % 8);
            blocks.put(block);
        }
        ByteBuffer pixels = ByteBuffer.allocate(4 * 256 * 256);
        pixels.asIntBuffer().put(read(dds(256, 256, "98", blocks.array())).argb());
        CRC32 checksum = new CRC32();
        checksum.update(pixels);
        assertThat(checksum.getValue()).isEqualTo(2479959093L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DXT1", "DXT5", "98", "10", "28"})
    void aDamagedDdsGivesAPictureOrOurError(String code) {
        byte[] pixels = new byte[7 * 5 * 8];
        new Random(1).nextBytes(pixels);
        byte[] whole = dds(7, 5, code, pixels);
        context.settings = Settings.of("max-image-pixels", "100000");
        Damage.assertContained("x.dds: ", 300, random -> read(Damage.bytes(whole, random)));
    }

    /** The reader is another library's. Few colours make runs, and many make deep codes. */
    @Property(tries = 30, seed = "6")
    void webpIsLossless(
            @ForAll @IntRange(min = 1, max = 70) int width,
            @ForAll @IntRange(min = 1, max = 70) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        int odds = 1 << random.nextInt(13);
        int[] argb = new int[width * height];
        Arrays.setAll(
                argb,
                i -> random.nextInt(odds) == 0
                        ? random.nextInt()
                        : 0xff102030 + (int) (seed & 1) * (i % width + i / width));
        Image read = context.decodeImage(
                context.encode(new WebpWriter(), Image.ofSrgb(width, height, argb)), Origin.of("x.webp"));
        assertThat(read.argb()).isEqualTo(argb);
    }

    @Test
    void webpRefusesWhatItCannotHold() {
        assertThatThrownBy(() -> context.encode(new WebpWriter(), Image.ofSrgb(16385, 1, new int[16385])))
                .hasMessageContaining("at most 16384");
    }
}
