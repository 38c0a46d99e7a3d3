package dev.lambent.backend.software;

import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.List;

/** Has a kernel do the arithmetic of sRGB encoding, so that only a table is left for {@link ColorBuffer#putSteps}. */
final class SrgbSteps {
    private SrgbSteps() {}

    /** Returns a program with three more outputs: its first three, as indices into that table. */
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
        return program.body(body, id).build();
    }
}
