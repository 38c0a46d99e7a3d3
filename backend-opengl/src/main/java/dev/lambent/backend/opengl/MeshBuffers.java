package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** Keeps meshes in buffers, one for each array, so that meshes which share an array share its buffer. */
final class MeshBuffers {
    private final WeakCache<float[]> attributes = new WeakCache<>(MeshBuffers::upload, GL33C::glDeleteBuffers);
    private final WeakCache<int[]> indices = new WeakCache<>(MeshBuffers::upload, GL33C::glDeleteBuffers);
    private final int vertexArray = glGenVertexArrays();
    private int enabled;

    private static int upload(float[] values) {
        int buffer = glGenBuffers();
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, values, GL_STATIC_DRAW);
        return buffer;
    }

    private static int upload(int[] corners) {
        int buffer = glGenBuffers();
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, corners, GL_STATIC_DRAW);
        return buffer;
    }

    /** Draws a mesh with the named attributes at locations 0, 1, 2 and so on. */
    void draw(Mesh mesh, List<String> names) {
        glBindVertexArray(vertexArray);
        for (int location = 0; location < names.size(); location++) {
            String name = names.get(location);
            Attribute attribute =
                    mesh.attribute(name).orElseThrow(() -> new IllegalArgumentException("the mesh has no " + name));
            glBindBuffer(GL_ARRAY_BUFFER, attributes.get(mesh.values(attribute)));
            glVertexAttribPointer(location, attribute.size(), GL_FLOAT, false, 0, 0);
            glEnableVertexAttribArray(location);
            enabled = Math.max(enabled, location + 1);
        }
        while (enabled > names.size()) {
            glDisableVertexAttribArray(--enabled);
        }
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices.get(mesh.indices()));
        glDrawElements(GL_TRIANGLES, mesh.indices().length, GL_UNSIGNED_INT, 0);
    }

    void sweep() {
        attributes.sweep();
        indices.sweep();
    }
}
