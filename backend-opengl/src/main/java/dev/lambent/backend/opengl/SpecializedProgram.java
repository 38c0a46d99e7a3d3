package dev.lambent.backend.opengl;

import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A program in which some uniforms have become constants. */
final class SpecializedProgram {
    private final BitSet slots;
    private final Program program;

    /** Replaces the uniforms in the given slots by the values that are bound to them. */
    SpecializedProgram(BoundProgram bound, BitSet slots) {
        this.slots = slots;
        Program old = bound.program();
        List<String> uniforms = new ArrayList<>();
        int[] newSlots = new int[old.uniforms().size()];
        for (int slot = slots.nextClearBit(0); slot < newSlots.length; slot = slots.nextClearBit(slot + 1)) {
            newSlots[slot] = uniforms.size();
            uniforms.add(old.uniforms().get(slot));
        }
        Program.Builder builder = Program.builder();
        old.outputs().forEach(builder::output);
        program = builder.body(rewrite(old.body(), bound.uniforms(), newSlots), old.valueCount())
                .inputs(old.inputs())
                .uniforms(uniforms)
                .tables(old.tables())
                .textures(old.textures())
                .build();
    }

    private List<Statement> rewrite(List<Statement> statements, float[] values, int[] newSlots) {
        List<Statement> rewritten = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.ReadUniform read) {
                rewritten.add(
                        slots.get(read.slot())
                                ? new Statement.Constant(read.id(), values[read.slot()])
                                : new Statement.ReadUniform(read.id(), newSlots[read.slot()]));
            } else if (statement instanceof Statement.Repeat loop) {
                rewritten.add(new Statement.Repeat(
                        loop.counter(), loop.limit(), loop.carried(), rewrite(loop.body(), values, newSlots)));
            } else {
                rewritten.add(statement);
            }
        }
        return rewritten;
    }

    /** Returns whether any of the original program's slots is a constant here. */
    boolean inlinesAny(BitSet others) {
        return slots.intersects(others);
    }

    /** Takes over what is bound to the original program, whose inlined uniforms must still have their values. */
    BoundProgram bind(BoundProgram original) {
        Program old = original.program();
        Bindings.Builder bindings = Bindings.builder();
        for (int slot = slots.nextClearBit(0); slot < old.uniforms().size(); slot = slots.nextClearBit(slot + 1)) {
            bindings.uniform(old.uniforms().get(slot), original.uniforms()[slot]);
        }
        for (int slot = 0; slot < old.tables().size(); slot++) {
            bindings.table(old.tables().get(slot), original.table(slot));
        }
        for (int slot = 0; slot < old.textures().size(); slot++) {
            bindings.texture(old.textures().get(slot).name(), original.texture(slot));
        }
        return program.bind(bindings.build());
    }
}
