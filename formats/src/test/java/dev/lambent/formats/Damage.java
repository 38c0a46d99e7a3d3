package dev.lambent.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.diagnostics.LambentException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** Damages files at random. The system property {@code fuzz} makes a test try that many times as many, with other seeds. */
public final class Damage {
    private static final int[] EXTREMES = {0, 1, -1, 255, 65535, 1 << 16, Integer.MAX_VALUE, Integer.MIN_VALUE};

    private Damage() {}

    /** Returns a copy that is cut, or has some bytes or whole numbers changed. */
    public static byte[] bytes(byte[] whole, Random random) {
        byte[] bytes =
                Arrays.copyOf(whole, random.nextInt(8) == 0 ? 4 + random.nextInt(whole.length - 4) : whole.length);
        for (int changes = random.nextInt(3); changes >= 0; changes--) {
            int at = random.nextInt(bytes.length - 3);
            if (random.nextBoolean()) {
                bytes[at + random.nextInt(4)] = (byte) random.nextInt();
            } else {
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(at, EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return bytes;
    }

    /** Asserts that each try succeeds or gives our own error, which starts with the file's name, and that some fail. */
    public static void assertContained(String name, int tries, Consumer<Random> attempt) {
        int factor = Integer.getInteger("fuzz", 1);
        Random random = new Random(factor);
        int refused = 0;
        for (int i = 0; i < tries * factor; i++) {
            try {
                attempt.accept(random);
            } catch (LambentException error) {
                // A reader's own bug is reported as a failure of the plugin, with such a message.
                assertThat(error)
                        .hasMessageStartingWith(name)
                        .message()
                        .doesNotContain("Exception", "java.", "not enough memory");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
