package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.HashMap;
import java.util.Map;

/** Makes the mesh of a layout's pieces. */
final class UnwrappedMesh {
    private UnwrappedMesh() {}

    private record Vertex(int source, float x, float y) {}

    static Mesh of(AtlasLayout layout) {
        SubTriangles pieces = layout.pieces;
        int[] indices = new int[3 * pieces.count()];
        int[] firstCorners = new int[indices.length];
        Map<Vertex, Integer> numbers = new HashMap<>();
        for (int corner = 0; corner < indices.length; corner++) {
            Vertex vertex =
                    new Vertex(source(pieces, corner), layout.corners[2 * corner], layout.corners[2 * corner + 1]);
            Integer known = numbers.putIfAbsent(vertex, numbers.size());
            indices[corner] = known != null ? known : numbers.size() - 1;
            firstCorners[indices[corner]] = corner;
        }
        Mesh.Builder mesh = Mesh.builder(new float[0]).indices(indices);
        for (Attribute attribute : pieces.object.mesh().attributes()) {
            float[] values = new float[attribute.size() * numbers.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = pieces.value(attribute, firstCorners[i / attribute.size()], i % attribute.size());
            }
            mesh.attribute(attribute, values);
        }
        float[] uv = new float[2 * numbers.size()];
        for (int i = 0; i < uv.length; i++) {
            uv[i] = layout.corners[2 * firstCorners[i / 2] + i % 2] / (i % 2 == 0 ? layout.width() : layout.height());
        }
        return mesh.attribute(Attribute.UV2, uv).build();
    }

    /** Returns the mesh's vertex at a corner, or a negative number of its own if a cut made it. */
    private static int source(SubTriangles pieces, int corner) {
        float u = pieces.weights()[2 * corner];
        float v = pieces.weights()[2 * corner + 1];
        int which = u == 1 ? 1 : v == 1 ? 2 : 0;
        return which > 0 || u + v == 0
                ? pieces.object.mesh().indices()[3 * pieces.triangle(corner / 3) + which]
                : ~corner;
    }
}
