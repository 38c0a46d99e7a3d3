package dev.lambent.scene;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file that a parameter names, such as a measured BRDF. Immutable, and equal to any that has the same
 * bytes, so a scene that is read again keeps its programs.
 */
@API(status = API.Status.STABLE)
public final class DataFile {
    /** The largest file that is read. It is held in memory, beside what is made of it. */
    public static final int MOST_BYTES = 256 << 20;

    private final String name;
    private final byte[] bytes;
    private final int hash;
    private volatile @Nullable Parsed<?> parsed;

    private record Parsed<T>(Function<DataFile, T> parser, T result) {}

    private DataFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        hash = (int) checksum.getValue();
    }

    /** Returns a file that is already in memory. The array is adopted, and errors begin with the name. */
    public static DataFile of(String name, byte[] bytes) {
        return new DataFile(name, bytes);
    }

    /**
     * Reads a file. No asset root applies, since the caller chose the path.
     *
     * @throws LambentException if it cannot be read, or has more than {@link #MOST_BYTES}
     */
    public static DataFile read(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw Origin.of(file).error("this is not a file");
            }
            if (attributes.size() > MOST_BYTES) {
                throw Origin.of(file)
                        .error("a data file may have at most " + (MOST_BYTES >> 20) + " MB, and this has "
                                + attributes.size() + " bytes");
            }
            return new DataFile(file.toString(), Files.readAllBytes(file));
        } catch (IOException failure) {
            throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
        }
    }

    /** Returns the path that it was read from. */
    public String name() {
        return name;
    }

    /** Returns a new read-only view of the bytes, in little-endian order. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the bytes as UTF-8 or UTF-16 text, without a byte-order mark. Bytes that are neither become U+FFFD. */
    public String text() {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
            charset = StandardCharsets.UTF_16BE;
        } else if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
            charset = StandardCharsets.UTF_16LE;
        }
        String text = new String(bytes, charset);
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Returns an error about the whole file, for a parser to throw. */
    public LambentException error(String message) {
        return Origin.of(name).error(message);
    }

    /** Returns an error about one line, counted from 1, for a parser to throw. */
    public LambentException error(int line, String message) {
        return Origin.of(name + ":" + line).error(message);
    }

    /**
     * Returns what a parser makes of this file. The last result is kept, so one parser runs once.
     *
     * @throws LambentException that names this file, whatever the parser threw
     */
    @SuppressWarnings("unchecked") // The result came from this very parser.
    public <T> T parse(Function<DataFile, T> parser) {
        Parsed<?> known = parsed;
        if (known != null && known.parser.equals(parser)) {
            return (T) known.result;
        }
        try {
            T result = requireNonNull(parser.apply(this), "the parser returned null");
            parsed = new Parsed<>(parser, result);
            return result;
        } catch (LambentException located) {
            throw located;
        } catch (BufferUnderflowException cut) {
            throw Origin.of(name).error("the file ends too soon, after " + bytes.length + " bytes", cut);
        } catch (RuntimeException failure) {
            throw Origin.of(name).error("cannot be parsed: " + failure, failure);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataFile file && hash == file.hash && Arrays.equals(bytes, file.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
