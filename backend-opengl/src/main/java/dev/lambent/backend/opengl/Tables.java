package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.List;

/** Keeps the tables of a program end to end in one buffer texture. A bound table never changes. */
final class Tables {
    private final Driver driver;
    private final Residency residency;

    Tables(Driver driver, Residency residency) {
        this.driver = driver;
        this.residency = residency;
    }

    void bind(int unit, List<float[]> tables) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_BUFFER, residency.get(GL_TEXTURE_BUFFER, tables, () -> pack(tables)));
    }

    private Residency.Copy pack(List<float[]> tables) {
        long length = tables.stream().mapToLong(table -> table.length).sum();
        driver.requireAtMost(Limit.TABLE_ENTRIES, length);
        int buffer = glGenBuffers();
        int texture = glGenTextures();
        glBindBuffer(GL_TEXTURE_BUFFER, buffer);
        glBufferData(GL_TEXTURE_BUFFER, Float.BYTES * length, GL_STATIC_DRAW);
        long offset = 0;
        for (float[] table : tables) {
            glBufferSubData(GL_TEXTURE_BUFFER, Float.BYTES * offset, table);
            offset += table.length;
        }
        glBindTexture(GL_TEXTURE_BUFFER, texture);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_R32F, buffer);
        return new Residency.Copy(texture, Float.BYTES * length, () -> {
            glDeleteTextures(texture);
            glDeleteBuffers(buffer);
        });
    }
}
