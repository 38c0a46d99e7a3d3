package dev.lambent.backend.software;

import dev.lambent.kernels.LaneBatch;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Has a kernel do the arithmetic of sRGB encoding, so that only a table is left for {@link ColorBuffer#putSteps}. */
final class SrgbSteps {
    private static final float[] ZEROS = new float[LaneBatch.CAPACITY];

    private SrgbSteps() {}

    /** Reads the last output. The JVM compares arrays with vector instructions. */
    static boolean isFinite(float[] zeroIfFinite, int lanes) {
        return Arrays.equals(zeroIfFinite, 0, lanes, ZEROS, 0, lanes);
    }

    /** Returns a program with four more outputs: its first three as indices into that table, then 0 if those are finite and else NaN. */
    static Program appendedTo(Program source) {
        List<Statement> body = new ArrayList<>(source.body());
        int id = source.valueCount();
        int zero = id;
        for (float constant : new float[] {0, 1, ColorBuffer.LAST_STEP, ColorBuffer.ROUNDER}) {
            body.add(new Statement.Constant(id++, constant));
        }
        Program.Builder program = Program.builder()
                .inputs(source.inputs())
                .uniforms(source.uniforms())
                .tables(source.tables())
                .textures(source.textures());
        source.outputs().forEach(program::output);
        List<Op> withConstants = List.of(Op.MAX, Op.MIN, Op.MUL, Op.ADD);
        for (int channel = 0; channel < 3; channel++) {
            int value = source.outputs().get(channel);
            for (int step = 0; step < withConstants.size(); step++) {
                body.add(new Statement.Compute(id, withConstants.get(step), List.of(value, zero + step)));
                value = id++;
            }
            program.output(value);
        }
        List<Integer> color = source.outputs();
        body.add(new Statement.Compute(id, Op.ADD, color.subList(0, 2)));
        body.add(new Statement.Compute(id + 1, Op.ADD, List.of(id, color.get(2))));
        body.add(new Statement.Compute(id + 2, Op.SUB, List.of(id + 1, id + 1)));
        return program.output(id + 2).body(body, id + 3).build();
    }
}
