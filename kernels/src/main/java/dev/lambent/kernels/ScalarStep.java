package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.List;

/** Computes values that are alike in all lanes, once. */
final class ScalarStep implements KernelStep {
    /** The result, four operands and the table. */
    private static final int STRIDE = 6;

    private final Opcode[] opcodes;
    private final int[] places;

    ScalarStep(List<Instruction> instructions) {
        opcodes = new Opcode[instructions.size()];
        places = new int[STRIDE * opcodes.length];
        for (int i = 0; i < opcodes.length; i++) {
            Instruction instruction = instructions.get(i);
            opcodes[i] = instruction.opcode;
            places[STRIDE * i] = instruction.result().place;
            for (int operand = 0; operand < instruction.operands.size(); operand++) {
                places[STRIDE * i + 1 + operand] = instruction.operands.get(operand).place;
            }
            places[STRIDE * i + 5] = instruction.source;
        }
    }

    @Override
    public void run(LaneBatch batch, int lanes) {
        run(batch.scalars, batch.tables);
    }

    void run(float[] scalars, float[][] tables) {
        for (int i = 0; i < opcodes.length; i++) {
            int at = STRIDE * i;
            float a = scalars[places[at + 1]];
            scalars[places[at]] = opcodes[i] == Opcode.TABLE
                    ? TableStep.entry(tables[places[at + 5]], a)
                    : opcodes[i].apply(a, scalars[places[at + 2]], scalars[places[at + 3]], scalars[places[at + 4]]);
        }
    }
}
