package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreeDsTest {
    private static byte[] chunk(int id, byte[]... parts) {
        int length = 6 + Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer bytes = ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) id)
                .putInt(length);
        Arrays.stream(parts).forEach(bytes::put);
        return bytes.array();
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static byte[] floats(float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return bytes.array();
    }

    @Test
    void aMeshStandsUprightInItsMaterial(@TempDir Path folder) throws IOException {
        byte[] name = "paint\0".getBytes(StandardCharsets.US_ASCII);
        byte[] material = chunk(
                0xafff,
                chunk(0xa000, name),
                chunk(0xa020, chunk(0x0010, floats(1, 0.5f, 0))),
                chunk(0xa030, chunk(0x0010, floats(1, 1, 1))),
                chunk(0xa040, chunk(0x0030, shorts(50))),
                chunk(0xa041, chunk(0x0030, shorts(25))),
                chunk(0xa050, chunk(0x0030, shorts(40))),
                chunk(0xa100, shorts(3)));
        byte[] mesh = chunk(
                0x4100,
                chunk(0x4110, shorts(3), floats(0, 0, 0, 1, 0, 0, 0, 2, 3)),
                chunk(0x4120, shorts(1, 0, 1, 2, 0), chunk(0x4130, name, shorts(1, 0))));
        byte[] file = chunk(0x4d4d, chunk(0x3d3d, material, chunk(0x4000, name, mesh)));
        Samples samples = new Samples();
        Scene scene = samples.load(Files.write(folder.resolve("a.3ds"), file));
        Material paint = scene.objects().get(0).material();
        Samples.assertBounds(scene, 0, 0, -2, 1, 3, 0);
        assertThat(Samples.numbers(paint, "diffuse")).containsExactly(new double[] {1, 0.214, 0}, within(1e-3));
        assertThat(Samples.numbers(paint, "specular")[0]).isCloseTo(0.25, within(1e-3));
        assertThat(Samples.numbers(paint, "shininess")[0]).isCloseTo(32, within(0.01));
        assertThat(Samples.numbers(paint, "opacity")[0]).isCloseTo(0.6, within(1e-3));
        Path cut = Files.write(folder.resolve("cut.3ds"), Arrays.copyOf(file, file.length - 30));
        assertThatThrownBy(() -> samples.load(cut)).hasMessageContainingAll("cut.3ds", "cut short");
    }
}
