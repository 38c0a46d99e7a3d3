package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Divides arithmetic into stages whose chains of dependent operations are short. A processor overlaps only two or three
 * turns of a stage's loop, so along a chain of roots and divisions it would mostly wait.
 */
final class LoopFission {
    /** In cycles, as {@link Opcode#latency} counts them. */
    static final int LONGEST_CHAIN = 45;

    static final int MOST_OPERATIONS = 60;

    /** How many operations a stage may pass over to find others. More would keep too many rows in use. */
    private static final int MOST_SKIPPED = 48;

    /** This many last operations are not worth a stage of their own. */
    private static final int REST = 8;

    private LoopFission() {}

    /** Reorders each stretch of arithmetic on rows, and marks where stages start. */
    static void arrange(List<IrNode> body, List<Variable> outputs) {
        Map<Variable, Integer> reads = new HashMap<>();
        outputs.forEach(output -> reads.merge(output, 1, Integer::sum));
        countReads(body, reads);
        arrangeBlock(body, reads);
    }

    private static void countReads(List<IrNode> block, Map<Variable, Integer> reads) {
        for (IrNode item : block) {
            if (item instanceof Instruction instruction) {
                instruction.operands.forEach(operand -> reads.merge(operand, 1, Integer::sum));
            } else if (item instanceof IrNode.Cycle cycle) {
                reads.merge(cycle.proceed(), 1, Integer::sum);
                countReads(cycle.body(), reads);
            }
        }
    }

    private static void arrangeBlock(List<IrNode> block, Map<Variable, Integer> reads) {
        List<Instruction> stretch = new ArrayList<>();
        for (int at = 0; at <= block.size(); at++) {
            IrNode item = at < block.size() ? block.get(at) : null;
            if (item instanceof Instruction instruction && isFree(instruction)) {
                stretch.add(instruction);
                continue;
            }
            divide(stretch);
            CodeSinking.apply(stretch, reads);
            Collections.copy(block.subList(at - stretch.size(), at), stretch);
            stretch.clear();
            if (item instanceof IrNode.Cycle cycle) {
                arrangeBlock(cycle.body(), reads);
            }
        }
    }

    private static boolean isFree(Instruction instruction) {
        return instruction.result().isRow() && !instruction.opcode.isGather() && !instruction.carries;
    }

    private static void divide(List<Instruction> stretch) {
        for (int start = 0; start < stretch.size(); ) {
            stretch.get(start).startsStage = true;
            start += gather(stretch.subList(start, stretch.size()));
        }
    }

    /** Moves one stage's instructions to the front, and returns their number. */
    private static int gather(List<Instruction> left) {
        Map<Variable, Integer> ready = new HashMap<>();
        Set<Instruction> stage = new HashSet<>();
        int seen = 0;
        while (seen < left.size() && stage.size() < MOST_OPERATIONS && seen - stage.size() < MOST_SKIPPED) {
            Instruction instruction = left.get(seen++);
            int cycle = 0;
            for (Variable operand : instruction.operands) {
                cycle = Math.max(cycle, ready.getOrDefault(operand, 0));
            }
            cycle += instruction.opcode.latency();
            ready.put(instruction.result(), cycle);
            if (cycle <= LONGEST_CHAIN) {
                stage.add(instruction);
            }
        }
        if (left.size() - stage.size() <= REST) {
            return left.size();
        }
        dropIdle(left.subList(0, seen), stage);
        left.subList(0, seen).sort((a, b) -> Boolean.compare(stage.contains(b), stage.contains(a)));
        return stage.size();
    }

    /** Leaves for later what was taken ahead of its turn, yet neither reads nor feeds the rest of the stage. */
    private static void dropIdle(List<Instruction> seen, Set<Instruction> stage) {
        Set<Variable> written = new HashSet<>();
        Set<Variable> read = new HashSet<>();
        for (Instruction instruction : stage) {
            written.add(instruction.result());
            read.addAll(instruction.operands);
        }
        boolean ahead = false;
        for (Instruction instruction : seen) {
            ahead |= !stage.contains(instruction);
            if (ahead && !read.contains(instruction.result()) && Collections.disjoint(instruction.operands, written)) {
                stage.remove(instruction);
            }
        }
    }
}
