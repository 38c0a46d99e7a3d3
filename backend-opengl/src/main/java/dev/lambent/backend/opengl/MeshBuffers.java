package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;

/** Keeps meshes in buffers, one for each array, so that meshes which share an array share its buffer. */
final class MeshBuffers {
    private final Residency residency;
    private final int vertexArray = glGenVertexArrays();
    private int enabled;

    MeshBuffers(Residency residency) {
        this.residency = residency;
    }

    /** Binds the buffer of an array of numbers, which is filled on first use. */
    private void bind(int target, Object array, int length, Runnable fill) {
        glBindBuffer(target, residency.get(target, List.of(array), () -> {
            int buffer = glGenBuffers();
            glBindBuffer(target, buffer);
            fill.run();
            return new Residency.Copy(buffer, 4L * length, () -> glDeleteBuffers(buffer));
        }));
    }

    /** Makes a mesh current, with the named attributes at locations 0, 1, 2 and so on. */
    void bind(Mesh mesh, List<String> names) {
        enable(names.size());
        for (int location = 0; location < names.size(); location++) {
            String name = names.get(location);
            Attribute attribute =
                    mesh.attribute(name).orElseThrow(() -> new IllegalArgumentException("the mesh has no " + name));
            float[] values = mesh.values(attribute);
            bind(GL_ARRAY_BUFFER, values, values.length, () -> glBufferData(GL_ARRAY_BUFFER, values, GL_STATIC_DRAW));
            glVertexAttribPointer(location, attribute.size(), GL_FLOAT, false, 0, 0);
        }
        int[] corners = mesh.indices();
        bind(
                GL_ELEMENT_ARRAY_BUFFER,
                corners,
                corners.length,
                () -> glBufferData(GL_ELEMENT_ARRAY_BUFFER, corners, GL_STATIC_DRAW));
    }

    /** Draws the current mesh's triangles from one number up to, but not including, another. */
    void draw(int from, int to) {
        if (to > from) {
            glDrawElements(GL_TRIANGLES, 3 * (to - from), GL_UNSIGNED_INT, 3L * Integer.BYTES * from);
        }
    }

    /** Draws triangles that are needed only once. Each corner is a vec4 for each of some locations. */
    void drawOnce(float[] corners, int locations) {
        enable(locations);
        int buffer = glGenBuffers();
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, corners, GL_STREAM_DRAW);
        for (int location = 0; location < locations; location++) {
            glVertexAttribPointer(location, 4, GL_FLOAT, false, 16 * locations, 16L * location);
        }
        glDrawArrays(GL_TRIANGLES, 0, corners.length / (4 * locations));
        glDeleteBuffers(buffer);
    }

    private void enable(int locations) {
        glBindVertexArray(vertexArray);
        while (enabled < locations) {
            glEnableVertexAttribArray(enabled++);
        }
        while (enabled > locations) {
            glDisableVertexAttribArray(--enabled);
        }
    }
}
