package dev.lambent.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.TestFolder;
import dev.lambent.image.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExrReaderTest {
    private final TestFolder context = new TestFolder(Path.of(""));

    private Image read(byte[] data) {
        return new ExrReader().read(data, Origin.of("x.exr"), context);
    }

    /** One row of four halves in a channel Y, whose window starts at (7, -2). */
    private static byte[] file(int compression, int... block) {
        ByteBuffer out = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(20000630).putInt(2);
        text(out, "channels\0chlist\0").putInt(19);
        text(out, "Y\0").putInt(1).putInt(0).putInt(1).putInt(1).put((byte) 0);
        text(out, "compression\0compression\0").putInt(1).put((byte) compression);
        text(out, "dataWindow\0box2i\0")
                .putInt(16)
                .putInt(7)
                .putInt(-2)
                .putInt(10)
                .putInt(-2);
        out.put((byte) 0).putLong(out.position() + 8L).putInt(-2).putInt(block.length);
        Arrays.stream(block).forEach(value -> out.put((byte) value));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        return out.put(text.getBytes(StandardCharsets.US_ASCII));
    }

    @Test
    void halvesAndRunLengthsFollowTheSpecification() {
        assertThat(read(file(0, 0, 0x3c, 0, 0xc1, 1, 0, 0, 0x7c)).floats())
                .containsExactly(1, -2.5f, 0x1p-24f, Float.POSITIVE_INFINITY);
        // Four ones split into 00 00 00 00 3c 3c 3c 3c, whose differences are 00 80 80 80 bc 80 80 80.
        assertThat(read(file(1, -5, 0, 0x80, 0x80, 0x80, 0xbc, 1, 0x80, 0, 0x80))
                        .floats())
                .containsExactly(1, 1, 1, 1);
        assertThatThrownBy(() -> read(file(6, 0))).hasMessageContaining("B44");
    }

    @Property(seed = "3", tries = 20)
    void readsWhatIsWritten(@ForAll @IntRange(min = 1, max = 40) int height, @ForAll long seed) {
        Random random = new Random(seed);
        float[] rgba = new float[4 * 9 * height];
        for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? 1f / (1 << random.nextInt(3)) : random.nextInt(50) / 7f;
        }
        assertThat(read(context.encode(new ExrWriter(), Image.ofLinear(9, height, rgba)))
                        .floats())
                .isEqualTo(rgba);
    }

    @Property(seed = "4", tries = 1000)
    void damageGivesAPictureOrALocatedError(@ForAll long seed, @ForAll boolean zip) {
        Random random = new Random(seed);
        byte[] data = zip
                ? context.encode(new ExrWriter(), Image.ofLinear(3, 20, new float[240]))
                : file(1, -5, 0, 0x80, 0x80, 0x80, 0xbc, 1, 0x80, 0, 0x80);
        data[random.nextInt(data.length)] = (byte) random.nextInt();
        try {
            assertThat(read(data).floats()).isNotEmpty();
        } catch (LambentException refused) {
            assertThat(refused).hasMessageStartingWith("x.exr: ");
        }
    }
}
