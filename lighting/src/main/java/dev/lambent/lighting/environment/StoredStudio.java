package dev.lambent.lighting.environment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The studio's GGX atlas, which the build works out and puts in the jar: that takes a new JVM a tenth of a second. */
public final class StoredStudio {
    private static final String NAME = "studio.floats";

    private StoredStudio() {}

    /** Writes the atlas among the classes in the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        float[] texels = BlurAtlas.blur(new SoftBoxes(), BlurKernel.GGX);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * texels.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(texels);
        Files.write(Path.of(arguments[0], StoredStudio.class.getPackageName().replace('.', '/'), NAME), bytes.array());
    }

    /** Returns nothing if the classes were compiled without Maven. */
    static Optional<float[]> read() {
        try (InputStream in = StoredStudio.class.getResourceAsStream(NAME)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] bytes = in.readAllBytes();
            float[] texels = new float[bytes.length / Float.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(texels);
            return Optional.of(texels);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
