package dev.lambent.occlusion;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.RowEvaluator;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;
import java.util.function.IntConsumer;

/** Runs a program of a mesh's attributes at points of its triangles, a batch at a time. */
final class PointProgram {

    static final int BATCH = 256;

    private final RowEvaluator evaluator;
    private final int[] indices;
    private final List<Source> sources;
    private final IntConsumer finished;
    private int waiting;

    /** One component of an attribute. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, and never compared.
    private record Source(float[] values, int stride, int component) {

        float at(int vertex) {
            return values[vertex * stride + component];
        }
    }

    /** Creates a runner that tells each lane whose {@link #output} is ready. */
    PointProgram(Mesh mesh, BoundProgram program, IntConsumer finished) {
        this.finished = finished;
        evaluator = new RowEvaluator(program, BATCH);
        indices = mesh.indices();
        sources = program.program().inputs().stream()
                .map(input -> {
                    Attribute attribute = mesh.attribute(input.name()).orElseThrow();
                    return new Source(mesh.values(attribute), attribute.size(), input.component());
                })
                .toList();
    }

    /** Adds the point at the weights u and v of the second and third corner of a triangle, and returns its lane. */
    int add(int firstCorner, float u, float v) {
        if (waiting == BATCH) {
            flush();
        }
        for (int slot = 0; slot < sources.size(); slot++) {
            Source source = sources.get(slot);
            evaluator.input(slot)[waiting] = (1 - u - v) * source.at(indices[firstCorner])
                    + u * source.at(indices[firstCorner + 1])
                    + v * source.at(indices[firstCorner + 2]);
        }
        return waiting++;
    }

    /** Returns the first output in the middle of a triangle. */
    float inMiddle(int firstCorner) {
        flush();
        add(firstCorner, 1 / 3f, 1 / 3f);
        evaluator.run(1);
        waiting = 0;
        return output(0, 0);
    }

    float output(int index, int lane) {
        return evaluator.output(index)[lane];
    }

    void flush() {
        evaluator.run(waiting);
        for (int lane = 0; lane < waiting; lane++) {
            finished.accept(lane);
        }
        waiting = 0;
    }
}
