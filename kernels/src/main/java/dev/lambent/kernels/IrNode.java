package dev.lambent.kernels;

import java.util.List;
import java.util.Set;

/** A part of a lowered program. */
sealed interface IrNode {
    /** One operation. */
    final class Instruction implements IrNode {
        final Opcode opcode;
        final List<Variable> results;
        final List<Variable> operands;

        /** For a gather, the slot of its table or texture. */
        int source;

        /** For a texture read, one bit for each channel that is among the results. */
        int channels;

        /** Whether it hands a value on to a loop's next turn, and so must follow all that reads the old one. */
        boolean carries;

        /** Whether a new stage starts with it. */
        boolean startsStage;

        int position;

        Instruction(Opcode opcode, List<Variable> results, List<Variable> operands) {
            this.opcode = opcode;
            this.results = results;
            this.operands = operands;
        }

        Variable result() {
            return results.get(0);
        }
    }

    /**
     * A loop that all lanes take together.
     *
     * @param counter the scalar that counts its turns
     * @param limit the most turns
     * @param proceed it ends when this is 0 in every lane
     * @param body one turn
     * @param outer the variables from before it that it reads or writes; filled when rows are allocated
     */
    record Cycle(Variable counter, int limit, Variable proceed, List<IrNode> body, Set<Variable> outer)
            implements IrNode {}
}
