package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.formats.mesh.Triples;
import dev.lambent.formats.mesh.VertexColors;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;

/** The indices of one mesh. Corners with the same three indices share a vertex; all have a normal, or none has. */
final class ObjPart {
    final IntList indices = new IntList();

    /** The line of the file that each triangle, line or point comes from. */
    final IntList lines = new IntList();

    private final ObjContent content;
    private final TripleIndex vertices = new TripleIndex();
    private boolean hasUvs;

    ObjPart(ObjContent content) {
        this.content = content;
    }

    int vertex(int position, int uv, int normal) {
        hasUvs |= uv != Faces.ABSENT;
        return vertices.number(position, uv, normal);
    }

    Mesh toMesh(Topology topology, Vector3 offset, VertexColors colors) {
        Mesh.Builder mesh = Mesh.builder(gather(content.positions, 0, 3, offset))
                .topology(topology)
                .indices(indices.toArray());
        if (vertices.get(0, 2) != Faces.ABSENT) {
            mesh.attribute(Attribute.NORMAL, unitNormals());
        }
        if (hasUvs) {
            mesh.attribute(Attribute.UV, gather(content.uvs, 1, 2, Vector3.ZERO));
        }
        if (content.colors.size() > 0) {
            float[] rgba = new float[4 * vertices.size()];
            for (int i = 0; i < rgba.length; i++) {
                rgba[i] = colors.linear(vertices.get(i / 4, 0), i % 4);
            }
            mesh.attribute(Attribute.COLOR, rgba);
        }
        return mesh.build();
    }

    private float[] gather(Triples source, int part, int size, Vector3 offset) {
        double[] origin = {offset.x(), offset.y(), offset.z()};
        float[] values = new float[size * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int index = vertices.get(vertex, part);
            for (int axis = 0; axis < size && index != Faces.ABSENT; axis++) {
                values[size * vertex + axis] = (float) (source.get(index, axis) - origin[axis]);
            }
        }
        return values;
    }

    private float[] unitNormals() {
        float[] values = new float[3 * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            Vector3 normal = content.normals.vector(vertices.get(vertex, 2)).normalize();
            values[3 * vertex] = (float) normal.x();
            values[3 * vertex + 1] = (float) normal.y();
            values[3 * vertex + 2] = (float) normal.z();
        }
        return values;
    }
}
