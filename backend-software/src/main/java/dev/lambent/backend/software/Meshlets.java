package dev.lambent.backend.software;

import dev.lambent.scene.Mesh;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A mesh cut into pieces that each list their own vertices, so that a thread can project and cull one within its cache.
 * It does not refer to the mesh, under which it is cached weakly. Thread-safe.
 */
final class Meshlets {
    static final int TRIANGLES = 4096;

    private static final int HASH_BITS = 15;

    /** Triangles are sorted if a chunk has this many times its share of the vertices. */
    private static final double SCATTERED = 1.5;

    private static final int SAMPLED_CHUNKS = 3;

    private final AtomicReferenceArray<@Nullable Chunk> chunks;
    private final float[] positions;

    /** The mesh's indices, in the order of the chunks. */
    final int[] indices;

    /** Consecutive triangles of a mesh. */
    static final class Chunk {
        final float[] positions;

        /** Three indices into these positions for each triangle. */
        final char[] corners;

        /** The least x, y and z, then the greatest. */
        final float[] box = new float[6];

        private Chunk(float[] positions, char[] corners) {
            this.positions = positions;
            this.corners = corners;
            for (int axis = 0; axis < 3; axis++) {
                float least = positions[axis];
                float greatest = least;
                for (int i = axis; i < positions.length; i += 3) {
                    least = Math.min(least, positions[i]);
                    greatest = Math.max(greatest, positions[i]);
                }
                box[axis] = least;
                box[3 + axis] = greatest;
            }
        }
    }

    Meshlets(Mesh mesh) {
        positions = mesh.positions();
        chunks = new AtomicReferenceArray<>((mesh.triangleCount() + TRIANGLES - 1) / TRIANGLES);
        indices = isScattered(mesh) ? TriangleOrder.byPlace(mesh) : mesh.indices();
    }

    private static boolean isScattered(Mesh mesh) {
        int whole = mesh.triangleCount() / TRIANGLES;
        if (whole < SAMPLED_CHUNKS) {
            return false;
        }
        long vertices = 0;
        for (int sample = 0; sample < SAMPLED_CHUNKS; sample++) {
            int index = (2 * sample + 1) * whole / (2 * SAMPLED_CHUNKS);
            vertices += cut(mesh.positions(), mesh.indices(), index).positions.length / 3;
        }
        return vertices > SCATTERED * SAMPLED_CHUNKS * TRIANGLES * mesh.vertexCount() / mesh.triangleCount();
    }

    int count() {
        return chunks.length();
    }

    Chunk get(int index) {
        Chunk chunk = chunks.get(index);
        if (chunk == null) {
            chunk = cut(positions, indices, index);
            chunks.set(index, chunk);
        }
        return chunk;
    }

    private static Chunk cut(float[] positions, int[] indices, int index) {
        int start = 3 * TRIANGLES * index;
        char[] corners = new char[Math.min(3 * TRIANGLES, indices.length - start)];
        int[] vertices = new int[corners.length];
        int bits = Math.min(HASH_BITS, 33 - Integer.numberOfLeadingZeros(corners.length));
        // Open addressing; an entry is the local index plus one.
        char[] table = new char[1 << bits];
        int count = 0;
        for (int i = 0; i < corners.length; i++) {
            int vertex = indices[start + i];
            int slot = (vertex * 0x9e3779b9) >>> (32 - bits);
            while (table[slot] != 0 && vertices[table[slot] - 1] != vertex) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                vertices[count++] = vertex;
                table[slot] = (char) count;
            }
            corners[i] = (char) (table[slot] - 1);
        }
        float[] own = new float[3 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(positions, 3 * vertices[i], own, 3 * i, 3);
        }
        return new Chunk(own, corners);
    }
}
