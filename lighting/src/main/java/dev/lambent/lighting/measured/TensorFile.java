package dev.lambent.lighting.measured;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.scene.DataFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The container of RGL's files: a list of named arrays, each with its type, offset and shape, in little-endian order. */
final class TensorFile {
    /** A program indexes a table with a float, which counts exactly up to here. */
    static final int MOST_NUMBERS = 1 << 24;

    private static final ByteBuffer MAGIC = ByteBuffer.wrap("tensor_file\0".getBytes(StandardCharsets.US_ASCII));
    private static final int UINT8 = 1;
    private static final int FLOAT32 = 10;
    private static final int MOST_FIELDS = 1024;
    private static final int MOST_DIMENSIONS = 16;

    private final DataFile file;
    private final Map<String, Field> fields = new HashMap<>();

    private record Field(int type, long offset, List<Long> shape) {}

    /**
     * An array of finite numbers.
     *
     * @param shape its extent along each axis, of which the last varies fastest
     */
    @SuppressWarnings("ArrayRecordComponent") // A program's tables are arrays, which nothing changes.
    record Tensor(List<Integer> shape, float[] values) {
        int size(int axis) {
            return shape.get(axis);
        }
    }

    static boolean recognizes(DataFile file) {
        ByteBuffer bytes = file.bytes();
        return bytes.limit(Math.min(bytes.limit(), MAGIC.limit())).equals(MAGIC);
    }

    TensorFile(DataFile file) {
        this.file = file;
        ByteBuffer header = file.bytes().position(MAGIC.limit());
        int major = Byte.toUnsignedInt(header.get());
        int minor = Byte.toUnsignedInt(header.get());
        if (major != 1) {
            throw file.error("this is a tensor file of version " + major + "." + minor + "; only version 1 is read");
        }
        long count = Integer.toUnsignedLong(header.getInt());
        if (count > MOST_FIELDS) {
            throw file.error("byte 14: the header lists " + count + " fields; at most " + MOST_FIELDS + " are read");
        }
        for (int field = 0; field < count; field++) {
            readField(header);
        }
    }

    private void readField(ByteBuffer header) {
        int start = header.position();
        byte[] name = new byte[Short.toUnsignedInt(header.getShort())];
        header.get(name);
        int dimensions = Short.toUnsignedInt(header.getShort());
        if (dimensions > MOST_DIMENSIONS) {
            throw file.error("byte " + start + ": a field has " + dimensions + " dimensions, so the header is damaged");
        }
        int type = header.get();
        long offset = header.getLong();
        List<Long> shape = Stream.generate(header::getLong).limit(dimensions).toList();
        fields.put(new String(name, StandardCharsets.UTF_8), new Field(type, offset, shape));
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Returns whether a field of one byte is not zero. */
    boolean flag(String name) {
        return content(name, UINT8, Byte.BYTES, 1).get() != 0;
    }

    Tensor floats(String name, int dimensions) {
        FloatBuffer content = content(name, FLOAT32, Float.BYTES, dimensions).asFloatBuffer();
        float[] values = new float[content.remaining()];
        content.get(values);
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                throw error(name, "holds " + values[i] + " at index " + i);
            }
        }
        return new Tensor(field(name).shape.stream().map(Long::intValue).toList(), values);
    }

    private Field field(String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw error(name, "is missing");
        }
        return field;
    }

    private ByteBuffer content(String name, int type, int bytesEach, int dimensions) {
        Field field = field(name);
        if (field.type != type || field.shape.size() != dimensions) {
            throw error(
                    name,
                    "must have type " + type + " and " + dimensions + " dimensions, not type " + field.type + " and "
                            + field.shape.size());
        }
        double count =
                field.shape.stream().mapToDouble(size -> Math.max(0, size)).reduce(1, (a, b) -> a * b);
        if (count < 1 || count > MOST_NUMBERS) {
            throw error(name, "has the shape " + field.shape + "; it must hold from 1 to " + MOST_NUMBERS + " numbers");
        }
        ByteBuffer bytes = file.bytes();
        int length = (int) (count * bytesEach);
        if (field.offset < 0 || field.offset > bytes.limit() - length) {
            throw error(
                    name,
                    "needs " + length + " bytes from byte " + Long.toUnsignedString(field.offset)
                            + ", but the file has only " + bytes.limit() + "; is it cut short?");
        }
        return bytes.slice((int) field.offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    LambentException error(String field, String problem) {
        return file.error("the field \"" + field + "\" " + problem);
    }
}
