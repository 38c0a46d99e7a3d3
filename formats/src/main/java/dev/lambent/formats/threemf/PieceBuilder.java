package dev.lambent.formats.threemf;

import static java.util.Objects.requireNonNull;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.mesh.TripleIndex;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Collects triangles of one look, and parts of triangles, from a mesh that has normals. */
final class PieceBuilder {
    /** A corner's entry in a group of properties. */
    record Corner(int group, int index, PropertyStack stack) {}

    private static final List<Vector3> CORNERS =
            List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    /** Paint halves sides, so weights are whole multiples of a power of two; finer ones than this share a vertex. */
    private static final int WEIGHT_STEPS = 1 << 30;

    private final int[] sourceIndices;
    private final float[] sourcePositions;
    private final float[] sourceNormals;
    private final boolean tinted;
    private final int uvSets;
    private final TripleIndex vertices = new TripleIndex();
    private final IntList indices = new IntList();

    /** The bits of floats. */
    private final Map<Attribute, IntList> values = new LinkedHashMap<>();

    PieceBuilder(Mesh source, Look look) {
        sourceIndices = source.indices();
        sourcePositions = source.values(Attribute.POSITION);
        sourceNormals = source.values(Attribute.NORMAL);
        tinted = look.tinted();
        uvSets = look.uvSets();
    }

    /** Adds a whole triangle. Its corners are needed only if the look is tinted or textured. */
    void add(int triangle, List<Corner> corners) {
        boolean varies = tinted || uvSets > 0;
        for (int i = 0; i < 3; i++) {
            addCorner(
                    sourceIndices[3 * triangle + i],
                    varies ? corners.get(i).group : 0,
                    varies ? corners.get(i).index : 0,
                    triangle,
                    corners,
                    CORNERS.get(i));
        }
    }

    void add(int triangle, List<Corner> corners, PaintCode.Patch patch) {
        for (Vector3 weights : List.of(patch.a(), patch.b(), patch.c())) {
            addCorner(
                    -1 - triangle,
                    (int) (weights.x() * WEIGHT_STEPS),
                    (int) (weights.y() * WEIGHT_STEPS),
                    triangle,
                    corners,
                    weights);
        }
    }

    /** The three numbers tell one vertex from another. */
    private void addCorner(int a, int b, int c, int triangle, List<Corner> corners, Vector3 weights) {
        int known = vertices.size();
        int vertex = vertices.number(a, b, c);
        indices.add(vertex);
        if (vertex < known) {
            return;
        }
        append(Attribute.POSITION, blend(weights, i -> at(sourcePositions, 3 * triangle + i)));
        append(
                Attribute.NORMAL,
                blend(weights, i -> at(sourceNormals, 3 * triangle + i).normalize()));
        if (tinted) {
            append(Attribute.COLOR, blend(weights, i -> corners.get(i).stack.tint()));
        }
        if (uvSets > 0) {
            append(Attribute.UV, blend(weights, i -> corners.get(i).stack.uv(0)));
        }
        if (uvSets > 1) {
            append(Attribute.UV2, blend(weights, i -> corners.get(i).stack.uv(1)));
        }
    }

    private Vector3 at(float[] triples, int corner) {
        int first = 3 * sourceIndices[corner];
        return new Vector3(triples[first], triples[first + 1], triples[first + 2]);
    }

    private static Vector3 blend(Vector3 weights, IntFunction<Vector3> corner) {
        Vector3 sum = Vector3.ZERO;
        for (int i = 0; i < 3; i++) {
            double weight = weights.dot(CORNERS.get(i));
            sum = weight == 0 ? sum : sum.add(corner.apply(i).mul(weight));
        }
        return sum;
    }

    private void append(Attribute attribute, Vector3 value) {
        IntList list = values.computeIfAbsent(attribute, added -> new IntList());
        double[] numbers = {value.x(), value.y(), value.z(), 1};
        for (int i = 0; i < attribute.size(); i++) {
            list.add(Float.floatToRawIntBits((float) numbers[i]));
        }
    }

    Mesh build() {
        Mesh.Builder mesh = Mesh.builder(floats(requireNonNull(values.remove(Attribute.POSITION))));
        values.forEach((attribute, bits) -> mesh.attribute(attribute, floats(bits)));
        return mesh.indices(indices.toArray()).build();
    }

    private static float[] floats(IntList bits) {
        float[] floats = new float[bits.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat(bits.get(i));
        }
        return floats;
    }
}
