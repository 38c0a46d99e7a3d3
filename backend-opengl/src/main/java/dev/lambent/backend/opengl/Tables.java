package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.internal.LruCache;
import java.util.List;

/** Keeps the tables of a program end to end in one buffer texture. */
final class Tables {
    private static final int CAPACITY = 32;

    private final Driver driver;

    /** Arrays compare by identity, and a bound table never changes. */
    private final LruCache<List<float[]>, Packed> cache = new LruCache<>(CAPACITY, Packed::delete);

    private record Packed(int buffer, int texture) {
        void delete() {
            glDeleteTextures(texture);
            glDeleteBuffers(buffer);
        }
    }

    Tables(Driver driver) {
        this.driver = driver;
    }

    void bind(int unit, List<float[]> tables) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_BUFFER, cache.get(tables, this::pack).texture());
    }

    private Packed pack(List<float[]> tables) {
        long length = tables.stream().mapToLong(table -> table.length).sum();
        driver.requireAtMost(GL_MAX_TEXTURE_BUFFER_SIZE, length, "numbers in the tables of a shader");
        Packed packed = new Packed(glGenBuffers(), glGenTextures());
        glBindBuffer(GL_TEXTURE_BUFFER, packed.buffer());
        glBufferData(GL_TEXTURE_BUFFER, Float.BYTES * length, GL_STATIC_DRAW);
        long offset = 0;
        for (float[] table : tables) {
            glBufferSubData(GL_TEXTURE_BUFFER, Float.BYTES * offset, table);
            offset += table.length;
        }
        glBindTexture(GL_TEXTURE_BUFFER, packed.texture());
        glTexBuffer(GL_TEXTURE_BUFFER, GL_R32F, packed.buffer());
        return packed;
    }
}
