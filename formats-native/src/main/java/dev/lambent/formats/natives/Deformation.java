package dev.lambent.formats.natives;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Applies morph targets and then a skin to the positions and normals of a mesh. */
final class Deformation {
    private static final int CELLS = 12;

    private final ImportedScene.Part source;
    float[] positions;
    float[] normals;

    Deformation(ImportedScene.Part source) {
        this.source = source;
        positions = source.positions();
        normals = source.normals();
    }

    void morph(List<Double> weights) {
        for (int i = 0; i < weights.size(); i++) {
            ImportedScene.Target target = source.targets().get(i);
            positions = blended(positions, source.positions(), target.positions(), weights.get(i));
            normals = blended(normals, source.normals(), target.normals(), weights.get(i));
        }
    }

    @SuppressWarnings("ReferenceEquality") // The first blend copies the shared array.
    private float[] blended(float[] sum, float[] base, float[] target, double weight) {
        if (weight == 0 || target.length != base.length) {
            return sum;
        }
        float[] result = sum == base ? base.clone() : sum;
        for (int i = 0; i < result.length; i++) {
            result[i] += (float) (weight * (source.relativeTargets() ? target[i] : target[i] - base[i]));
        }
        return result;
    }

    /**
     * Blends the bones' matrices by their weights, which are divided by their sum.
     *
     * @param world that of the mesh's node, which places the vertices that no bone moves
     * @return the matrix that takes the result to the world
     */
    Matrix4 skin(AssimpPose pose, Matrix4 world) {
        int count = positions.length / 3;
        float[] cells = new float[Math.multiplyExact(CELLS, count)];
        float[] sums = new float[count];
        Matrix4 first = source.bones().stream()
                .flatMap(bone -> matrix(bone, pose).stream())
                .findFirst()
                .orElse(world);
        // Near the origin floats keep their detail, and a placement that mirrors keeps the winding.
        Matrix4 mirror = Matrix4.scaling(new Vector3(first.mirrors() ? -1 : 1, 1, 1));
        Matrix4 back = Matrix4.translation(first.column(3).mul(-1)).then(mirror);
        for (ImportedScene.Bone bone : source.bones()) {
            matrix(bone, pose).ifPresent(matrix -> add(bone, matrix.then(back), cells, sums));
        }
        Matrix4 unbound = world.then(back);
        positions = positions.clone();
        normals = normals.clone();
        for (int vertex = 0; vertex < count; vertex++) {
            Matrix4 matrix = sums[vertex] > 0 ? mean(cells, CELLS * vertex, sums[vertex]) : unbound;
            put(positions, vertex, matrix.point(get(positions, vertex)));
            if (normals.length > 0) {
                put(
                        normals,
                        vertex,
                        matrix.forNormals().direction(get(normals, vertex)).normalize());
            }
        }
        return mirror.then(Matrix4.translation(first.column(3)));
    }

    private static Optional<Matrix4> matrix(ImportedScene.Bone bone, AssimpPose pose) {
        return pose.node(bone.node())
                .map(node -> AssimpPose.matrix(bone.offset()).then(pose.world(node)));
    }

    private static void add(ImportedScene.Bone bone, Matrix4 matrix, float[] cells, float[] sums) {
        for (int i = 0; i < bone.vertices().length; i++) {
            int vertex = bone.vertices()[i];
            float weight = bone.weights()[i];
            if (weight > 0 && vertex >= 0 && vertex < sums.length) {
                sums[vertex] += weight;
                for (int cell = 0; cell < CELLS; cell++) {
                    cells[CELLS * vertex + cell] += (float) (weight * matrix.get(cell % 3, cell / 3));
                }
            }
        }
    }

    private static Matrix4 mean(float[] cells, int start, float sum) {
        IntFunction<Vector3> column = i -> get(cells, start / 3 + i).mul(1.0 / sum);
        return Matrix4.ofAxes(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
    }

    private static Vector3 get(float[] values, int vertex) {
        return new Vector3(values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]);
    }

    private static void put(float[] values, int vertex, Vector3 value) {
        values[3 * vertex] = (float) value.x();
        values[3 * vertex + 1] = (float) value.y();
        values[3 * vertex + 2] = (float) value.z();
    }
}
