package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts the instructions between loops so that arithmetic comes in long stretches: scalars first, then by how many
 * gathers must come before.
 */
final class InstructionScheduler {
    private InstructionScheduler() {}

    static void arrange(List<IrNode> block) {
        Map<IrNode, Integer> keys = new HashMap<>();
        Map<Variable, Integer> depths = new HashMap<>();
        Comparator<IrNode> order = Comparator.comparingInt(item -> keys.getOrDefault(item, 0));
        int start = 0;
        for (int i = 0; i < block.size(); i++) {
            IrNode item = block.get(i);
            if (item instanceof Instruction instruction) {
                keys.put(item, key(instruction, depths));
            } else if (item instanceof IrNode.Cycle cycle) {
                block.subList(start, i).sort(order);
                start = i + 1;
                depths.clear();
                arrange(cycle.body());
            }
        }
        block.subList(start, block.size()).sort(order);
    }

    private static int key(Instruction instruction, Map<Variable, Integer> depths) {
        boolean row = instruction.result().isRow();
        if (instruction.carries) {
            return row ? Integer.MAX_VALUE - 1 : Integer.MAX_VALUE;
        }
        if (!row) {
            return -1;
        }
        int gather = instruction.opcode.isGather() ? 1 : 0;
        int depth = gather;
        for (Variable operand : instruction.operands) {
            depth = Math.max(depth, depths.getOrDefault(operand, 0) + gather);
        }
        for (Variable result : instruction.results) {
            depths.put(result, depth);
        }
        return 2 * depth - gather;
    }
}
