package dev.lambent.formats.natives;

import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;

/** Memory outside the Java heap, which is freed on closing. It starts as zeros. */
final class NativeBytes implements AutoCloseable {
    private final ByteBuffer buffer;

    NativeBytes(int size) {
        buffer = MemoryUtil.memCalloc(size);
    }

    static NativeBytes copyOf(byte[] data) {
        NativeBytes copy = new NativeBytes(data.length);
        copy.buffer.put(0, data);
        return copy;
    }

    ByteBuffer buffer() {
        return buffer;
    }

    byte[] toArray() {
        byte[] data = new byte[buffer.capacity()];
        buffer.get(0, data);
        return data;
    }

    @Override
    public void close() {
        MemoryUtil.memFree(buffer);
    }
}
