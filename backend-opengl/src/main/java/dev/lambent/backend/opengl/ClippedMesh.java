package dev.lambent.backend.opengl;

import dev.lambent.expr.Programs;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Program;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clipped triangles, ready to draw. The vertex program has run on their first corners, as it would have in the driver, and its
 * results are blended for the new ones.
 *
 * @param corners of each new triangle: a position, then the results, in whole vec4
 * @param toClip for those positions, which start from the nearest corner so that floats are finest there
 * @param vertex the program that hands those results on
 */
@SuppressWarnings("ArrayRecordComponent") // It goes straight to the driver.
record ClippedMesh(float[] corners, Matrix4 toClip, StageProgram vertex) {
    /** Returns how many attributes the corners have for a vertex program. */
    static int locations(Program vertex) {
        return 1 + (vertex.outputs().size() + 3) / 4;
    }

    static ClippedMesh of(Mesh mesh, List<ClippedTriangle> triangles, BoundProgram vertex, Matrix4 toClip) {
        Vector3 origin = triangles.stream()
                .flatMap(triangle -> triangle.polygon().stream().map(weights -> triangle.position(mesh, weights)))
                .min(Comparator.comparingDouble(
                        position -> ClipPoint.of(position, toClip).w()))
                .orElseThrow();
        int stride = 4 * locations(vertex.program());
        float[] corners = new float
                [3
                        * stride
                        * triangles.stream()
                                .mapToInt(triangle -> triangle.polygon().size() - 2)
                                .sum()];
        int at = 0;
        for (ClippedTriangle triangle : triangles) {
            List<float[]> old = IntStream.range(0, 3)
                    .mapToObj(i -> results(mesh, mesh.indices()[3 * triangle.index() + i], vertex))
                    .toList();
            for (int last = 2; last < triangle.polygon().size(); last++) {
                for (int corner : new int[] {0, last - 1, last}) {
                    Vector3 weights = triangle.polygon().get(corner);
                    Vector3 position = triangle.position(mesh, weights).sub(origin);
                    corners[at] = (float) position.x();
                    corners[at + 1] = (float) position.y();
                    corners[at + 2] = (float) position.z();
                    corners[at + 3] = 1;
                    for (int i = 0; i < old.get(0).length; i++) {
                        corners[at + 4 + i] =
                                (float) weights.dot(new Vector3(old.get(0)[i], old.get(1)[i], old.get(2)[i]));
                    }
                    at += stride;
                }
            }
        }
        Program passThrough = passThrough(vertex.program().outputs().size());
        return new ClippedMesh(
                corners, Matrix4.translation(origin).then(toClip), new StageProgram(passThrough.bind(), List.of()));
    }

    private static float[] results(Mesh mesh, int index, BoundProgram vertex) {
        return new Evaluator(vertex).evaluate(input -> {
            Attribute attribute = mesh.attribute(input.name()).orElseThrow();
            return mesh.values(attribute)[attribute.size() * index + input.component()];
        });
    }

    /** Its inputs come in order, so the attributes get the locations of {@link #corners}. */
    private static Program passThrough(int results) {
        return Programs.of(IntStream.range(0, results)
                .mapToObj(i -> Programs.input("results" + i / 4, i % 4))
                .toList());
    }

    int triangleCount() {
        return corners.length / (12 * locations(vertex.bound().program()));
    }
}
