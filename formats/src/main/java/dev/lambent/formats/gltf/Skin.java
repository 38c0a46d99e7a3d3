package dev.lambent.formats.gltf;

import static java.util.Objects.requireNonNull;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A posed skeleton, which moves vertices by linear blending (section 3.7.3). */
final class Skin {
    private final Matrix4[] joints;
    private final Vector3 anchor;

    Skin(Element skin, GltfDocument document, Accessors accessors, NodeHierarchy hierarchy) {
        List<Element> nodes = skin.require("joints").items();
        if (nodes.isEmpty()) {
            throw skin.error("it has no joints");
        }
        Optional<float[]> inverses = skin.get("inverseBindMatrices").map(matrices -> accessors.finite(matrices, 16));
        if (inverses.isPresent() && inverses.get().length / 16 < nodes.size()) {
            throw skin.error(
                    "it has " + inverses.get().length / 16 + " inverse bind matrices for " + nodes.size() + " joints");
        }
        anchor = hierarchy.world(document.index("nodes", nodes.get(0))).column(3);
        joints = new Matrix4[nodes.size()];
        Arrays.setAll(
                joints,
                joint -> inverses.map(all -> Transforms.ofColumns(Floats.element(all, joint, 16)))
                        .orElse(Matrix4.IDENTITY)
                        .then(hierarchy.world(document.index("nodes", nodes.get(joint))))
                        .then(Matrix4.translation(anchor.mul(-1))));
    }

    /**
     * Returns the matrix that takes moved vertices to the world. They are kept relative to the first joint, so that
     * floats hold their detail far from the origin.
     *
     * @param mirrored whether the mesh's node mirrors, which decides the winding although it does not move the mesh
     */
    Matrix4 placement(boolean mirrored) {
        return mirror(mirrored).then(Matrix4.translation(anchor));
    }

    private static Matrix4 mirror(boolean mirrored) {
        return Matrix4.scaling(new Vector3(mirrored ? -1 : 1, 1, 1));
    }

    /** Replaces the positions, normals and tangents among some attributes by moved ones. */
    void move(Map<Attribute, float[]> attributes, Vertices vertices, boolean mirrored) {
        List<Influences> sets = new ArrayList<>();
        for (int set = 0; vertices.has("JOINTS_" + set); set++) {
            sets.add(new Influences(vertices, set));
        }
        float[] positions = requireNonNull(attributes.computeIfPresent(Attribute.POSITION, (key, old) -> old.clone()));
        float[] normals = attributes.computeIfPresent(Attribute.NORMAL, (key, old) -> old.clone());
        float[] tangents = attributes.computeIfPresent(Attribute.TANGENT, (key, old) -> old.clone());
        for (int vertex = 0; vertex < vertices.count(); vertex++) {
            Matrix4 matrix = mirrored ? blend(sets, vertex).then(mirror(true)) : blend(sets, vertex);
            Floats.put(positions, 3 * vertex, matrix.point(Floats.vector(positions, 3 * vertex)));
            if (normals != null) {
                Floats.put(
                        normals,
                        3 * vertex,
                        matrix.forNormals()
                                .direction(Floats.vector(normals, 3 * vertex))
                                .normalize());
            }
            if (tangents != null) {
                Floats.put(
                        tangents,
                        4 * vertex,
                        matrix.direction(Floats.vector(tangents, 4 * vertex)).normalize());
                tangents[4 * vertex + 3] *= matrix.mirrors() ? -1 : 1;
            }
        }
    }

    /** Divides by the sum of the weights, which quantised files leave a little off 1. */
    private Matrix4 blend(List<Influences> sets, int vertex) {
        double[] cells = new double[16];
        for (Influences set : sets) {
            for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                if (set.weights[i] > 0) {
                    int joint = (int) set.joints[i];
                    if (joint < 0 || joint >= joints.length) {
                        throw set.place.error("joint " + joint + " is outside the skin's " + joints.length);
                    }
                    for (int cell = 0; cell < 16; cell++) {
                        cells[cell] += set.weights[i] * joints[joint].get(cell / 4, cell % 4);
                    }
                }
            }
        }
        double sum = cells[15];
        Arrays.setAll(cells, cell -> cells[cell] / sum);
        return sum > 0 ? Matrix4.ofRows(cells) : joints[0];
    }

    /** Four joints and weights for each vertex. */
    private static final class Influences {
        final Element place;
        final float[] joints;
        final float[] weights;

        Influences(Vertices vertices, int set) {
            place = vertices.place("JOINTS_" + set);
            joints = vertices.get("JOINTS_" + set, 4);
            weights = vertices.get("WEIGHTS_" + set, 4);
        }
    }
}
