package dev.lambent.backend.software;

import dev.lambent.kernels.LaneBatch;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Has a kernel say whether its colour is finite, which is cheaper than looking at its three rows afterwards. */
final class FiniteCheck {

    private static final float[] ZEROS = new float[LaneBatch.CAPACITY];

    private FiniteCheck() {}

    /** Reads that output. The JVM compares arrays with vector instructions. */
    static boolean holds(float[] zeroIfFinite, int lanes) {
        return Arrays.equals(zeroIfFinite, 0, lanes, ZEROS, 0, lanes);
    }

    /** Returns a program with one more output: 0 if the first three are finite, and else NaN. */
    static Program appendedTo(Program source) {
        List<Statement> body = new ArrayList<>(source.body());
        int id = source.valueCount();
        List<Integer> color = source.outputs();
        body.add(new Statement.Compute(id, Op.ADD, color.subList(0, 2)));
        body.add(new Statement.Compute(id + 1, Op.ADD, List.of(id, color.get(2))));
        body.add(new Statement.Compute(id + 2, Op.SUB, List.of(id + 1, id + 1)));
        Program.Builder program = Program.builder()
                .inputs(source.inputs())
                .uniforms(source.uniforms())
                .tables(source.tables())
                .textures(source.textures());
        source.outputs().forEach(program::output);
        return program.output(id + 2).body(body, id + 3).build();
    }
}
