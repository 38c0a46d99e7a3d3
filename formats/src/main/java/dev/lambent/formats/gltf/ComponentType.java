package dev.lambent.formats.gltf;

import java.nio.ByteBuffer;

/** How one number of an accessor is stored (section 3.6.2.2). */
enum ComponentType {
    BYTE(5120, 1, 127),
    UNSIGNED_BYTE(5121, 1, 255),
    SHORT(5122, 2, 32767),
    UNSIGNED_SHORT(5123, 2, 65535),
    UNSIGNED_INT(5125, 4, 0xffffffffL),
    FLOAT(5126, 4, 1);

    final int bytes;
    final int code;
    private final long largest;

    ComponentType(int code, int bytes, long largest) {
        this.code = code;
        this.bytes = bytes;
        this.largest = largest;
    }

    static ComponentType of(Element owner) {
        Element given = owner.require("componentType");
        int wanted = given.natural();
        for (ComponentType type : values()) {
            if (type.code == wanted) {
                return type;
            }
        }
        throw given.mismatch("5120, 5121, 5122, 5123, 5125 or 5126");
    }

    /** Returns the type of an object that holds indices. */
    static ComponentType ofIndices(Element owner) {
        ComponentType type = of(owner);
        if (type == FLOAT) {
            throw owner.require("componentType").mismatch("an integer type, for indices");
        }
        return type;
    }

    /** Reads an integer; an unsigned one beyond the range of int comes out negative. */
    int integer(ByteBuffer data, int at) {
        return switch (this) {
            case BYTE -> data.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(data.get(at));
            case SHORT -> data.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(data.getShort(at));
            case UNSIGNED_INT, FLOAT -> data.getInt(at);
        };
    }

    float real(ByteBuffer data, int at, boolean normalized) {
        if (this == FLOAT) {
            return data.getFloat(at);
        }
        long value = this == UNSIGNED_INT ? Integer.toUnsignedLong(integer(data, at)) : integer(data, at);
        return normalized ? Math.max(-1, (float) value / (float) largest) : (float) value;
    }
}
