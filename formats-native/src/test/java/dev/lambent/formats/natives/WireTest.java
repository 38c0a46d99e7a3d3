package dev.lambent.formats.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WireTest {
    @Property(tries = 20, seed = "1")
    void arraysOfSeveralPiecesComeBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int[] integers = random.ints(random.nextInt(ChildLoader.PIECE)).toArray();
        float[] floats = new float[random.nextInt(ChildLoader.PIECE)];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = random.nextFloat();
        }
        byte[] bytes = new byte[random.nextInt(3 * ChildLoader.PIECE)];
        random.nextBytes(bytes);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        new Wire.Writer(stream)
                .text("纹理")
                .integers(integers)
                .floats(floats)
                .bytes(ByteBuffer.wrap(bytes))
                .flush();
        Wire.Reader in = new Wire.Reader(new ByteArrayInputStream(stream.toByteArray()), Integer.MAX_VALUE);
        assertThat(in.text()).isEqualTo("纹理");
        assertThat(in.integers()).isEqualTo(integers);
        assertThat(in.floats()).isEqualTo(floats);
        assertThat(in.bytes()).isEqualTo(bytes);
    }
}
