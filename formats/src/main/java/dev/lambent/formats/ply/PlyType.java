package dev.lambent.formats.ply;

import dev.lambent.diagnostics.Origin;
import dev.lambent.formats.text.Encodings;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The types of PLY's numbers. */
enum PlyType {
    CHAR(1, 127, "char int8"),
    UCHAR(1, 255, "uchar uint8 byte"),
    SHORT(2, 32_767, "short int16"),
    USHORT(2, 65_535, "ushort uint16"),
    INT(4, 255, "int int32"),
    UINT(4, 255, "uint uint32"),
    LONG(8, 255, "int64 uint64"),
    FLOAT(4, 1, "float float32"),
    DOUBLE(8, 1, "double float64");

    final int bytes;

    /** The value of a colour at full strength. */
    final int white;

    private final String names;

    PlyType(int bytes, int white, String names) {
        this.bytes = bytes;
        this.white = white;
        this.names = " " + names + " ";
    }

    static PlyType named(String name, Origin origin) {
        return Arrays.stream(values())
                .filter(type -> type.names.contains(" " + name + " "))
                .findFirst()
                .orElseThrow(() -> origin.error("unknown type " + Encodings.quote(name)));
    }

    double read(ByteBuffer from) {
        return switch (this) {
            case CHAR -> from.get();
            case UCHAR -> from.get() & 0xff;
            case SHORT -> from.getShort();
            case USHORT -> from.getShort() & 0xffff;
            case INT -> from.getInt();
            case UINT -> (double) Integer.toUnsignedLong(from.getInt());
            case LONG -> (double) from.getLong();
            case FLOAT -> from.getFloat();
            case DOUBLE -> from.getDouble();
        };
    }
}
