package dev.lambent.occlusion;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.RowEvaluator;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;

/** Asks an occluder's material, a batch at a time, which points of its triangles block light. */
final class SolidTest {
    private static final int BATCH = 256;

    private final RowEvaluator evaluator;
    private final int[] indices;
    private final List<Source> sources;
    private final float[] positions = new float[3 * BATCH];
    private final VoxelPoints solid;
    private int waiting;

    /** One component of an attribute. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, and never compared.
    private record Source(float[] values, int stride, int component) {
        float at(int vertex) {
            return values[vertex * stride + component];
        }
    }

    /** Creates a test that adds the points which pass it to a set. */
    SolidTest(Mesh mesh, BoundProgram program, VoxelPoints solid) {
        this.solid = solid;
        evaluator = new RowEvaluator(program, BATCH);
        indices = mesh.indices();
        sources = program.program().inputs().stream()
                .map(input -> {
                    Attribute attribute = mesh.attribute(input.name()).orElseThrow();
                    return new Source(mesh.values(attribute), attribute.size(), input.component());
                })
                .toList();
    }

    /** Adds the point x, y, z, which lies at the weights u and v of the second and third corner of a triangle. */
    void add(int firstCorner, float u, float v, float x, float y, float z) {
        interpolate(firstCorner, u, v);
        positions[3 * waiting] = x;
        positions[3 * waiting + 1] = y;
        positions[3 * waiting + 2] = z;
        if (++waiting == BATCH) {
            flush();
        }
    }

    boolean isSolidInMiddle(int firstCorner) {
        flush();
        interpolate(firstCorner, 1 / 3f, 1 / 3f);
        evaluator.run(1);
        return evaluator.output(0)[0] > 0;
    }

    private void interpolate(int firstCorner, float u, float v) {
        for (int slot = 0; slot < sources.size(); slot++) {
            Source source = sources.get(slot);
            evaluator.input(slot)[waiting] = (1 - u - v) * source.at(indices[firstCorner])
                    + u * source.at(indices[firstCorner + 1])
                    + v * source.at(indices[firstCorner + 2]);
        }
    }

    void flush() {
        evaluator.run(waiting);
        for (int lane = 0; lane < waiting; lane++) {
            if (evaluator.output(0)[lane] > 0) {
                solid.add(positions[3 * lane], positions[3 * lane + 1], positions[3 * lane + 2]);
            }
        }
        waiting = 0;
    }
}
