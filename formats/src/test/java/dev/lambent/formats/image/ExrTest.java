package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import dev.lambent.settings.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes files apart as "OpenEXR File Layout" describes them. */
class ExrTest {
    private final TestFolder context = new TestFolder(Path.of(""));

    @Property(tries = 30, seed = "1")
    void coloursComeBackMultipliedByAlpha(@ForAll long seed) throws DataFormatException {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(1 + random.nextInt(20));
        int height = 1 + random.nextInt(40);
        float[] rgba = new float[4 * width * height];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = random.nextFloat() * (i % 4 == 3 ? 1 : 50);
        }
        float[] stored =
                decode(context.encode(new ExrWriter(), Image.ofLinear(width, height, rgba)), "ABGR", width, height);
        for (int i = 0; i < rgba.length; i++) {
            int at = (i / 4 / width * 4 + 3 - i % 4) * width + i / 4 % width;
            assertThat(stored[at]).isEqualTo(rgba[i] * (i % 4 == 3 ? 1 : rgba[i | 3]));
        }
    }

    @ParameterizedTest
    @CsvSource({"depth, Z", "color, Y"})
    void oneChannelIsNamedForWhatItHolds(String pass, String name) throws DataFormatException {
        context.settings = Settings.of("pass", pass);
        float[] values = {1234.5f, Float.POSITIVE_INFINITY};
        assertThat(decode(context.encode(new ExrWriter(), Image.ofGray(2, 1, values)), name, 2, 1))
                .isEqualTo(values);
    }

    private static float[] decode(byte[] bytes, String channels, int width, int height) throws DataFormatException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(file.getLong()).isEqualTo(0x2_01312f76L);
        for (String name = text(file); !name.isEmpty(); name = text(file)) {
            text(file);
            int size = file.getInt();
            for (int i = 0; name.equals("channels") && i < channels.length(); i++) {
                assertThat((char) file.get(file.position() + 18 * i)).isEqualTo(channels.charAt(i));
            }
            file.position(file.position() + size);
        }
        int row = channels.length() * width;
        float[] values = new float[row * height];
        for (int top = 0; top < height; top += 16) {
            int at = (int) file.getLong();
            assertThat(file.getInt(at)).isEqualTo(top);
            int count = row * Math.min(16, height - top);
            byte[] block = Arrays.copyOfRange(bytes, at + 8, at + 8 + file.getInt(at + 4));
            ByteBuffer.wrap(block.length == 4 * count ? block : unzip(block, 4 * count))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(values, top * row, count);
        }
        return values;
    }

    private static byte[] unzip(byte[] block, int length) throws DataFormatException {
        byte[] differences = new byte[length];
        Inflater inflater = new Inflater();
        inflater.setInput(block);
        assertThat(inflater.inflate(differences)).isEqualTo(length);
        inflater.end();
        byte[] raw = new byte[length];
        int value = 128;
        for (int i = 0; i < length; i++) {
            value += differences[i] - 128;
            raw[i < length / 2 ? 2 * i : 2 * i - length + 1] = (byte) value;
        }
        return raw;
    }

    private static String text(ByteBuffer file) {
        StringBuilder text = new StringBuilder();
        for (byte next = file.get(); next != 0; next = file.get()) {
            text.append((char) next);
        }
        return text.toString();
    }
}
