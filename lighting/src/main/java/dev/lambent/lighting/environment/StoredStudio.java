package dev.lambent.lighting.environment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The studio's atlases, which the build works out and puts in the jar: each takes a new JVM a tenth of a second. */
public final class StoredStudio {

    private StoredStudio() {}

    /** Writes the atlases among the classes in the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        for (BlurKernel kernel : BlurKernel.values()) {
            float[] texels = BlurAtlas.blur(new SoftBoxes(), kernel);
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * texels.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asFloatBuffer().put(texels);
            Files.write(
                    Path.of(arguments[0], StoredStudio.class.getPackageName().replace('.', '/'), name(kernel)),
                    bytes.array());
        }
    }

    private static String name(BlurKernel kernel) {
        return "studio-" + kernel.name().toLowerCase(Locale.ROOT) + ".floats";
    }

    /** Returns nothing if the classes were compiled without Maven. */
    static Optional<float[]> read(BlurKernel kernel) {
        try (InputStream in = StoredStudio.class.getResourceAsStream(name(kernel))) {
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
