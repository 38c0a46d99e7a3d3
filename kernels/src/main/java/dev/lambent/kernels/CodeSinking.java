package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Moves instructions down to the first stage that reads them, where that leaves no more rows to store. A store takes as long as
 * about eight operations, so three products of one factor are best made where they are needed.
 */
final class CodeSinking {

    private final Map<Variable, Placed> byResult = new HashMap<>();
    private final List<Placed> all = new ArrayList<>();
    private final int[] sizes;

    private static final class Placed {
        final Instruction instruction;
        final List<Placed> readers = new ArrayList<>(2);
        int stage;

        /** How often it is read after the stretch. */
        int laterReads;

        /** The cycles from its start to the end of the longest chain that follows it in its stage. */
        int height;

        Placed(Instruction instruction, int stage, int reads) {
            this.instruction = instruction;
            this.stage = stage;
            laterReads = reads;
        }

        boolean isStored() {
            for (Placed reader : readers) {
                if (reader.stage > stage) {
                    return true;
                }
            }
            return laterReads > 0;
        }
    }

    private CodeSinking(List<Instruction> stretch, Map<Variable, Integer> reads) {
        sizes = new int[stretch.size()];
        int stage = -1;
        for (Instruction instruction : stretch) {
            stage += instruction.startsStage ? 1 : 0;
            sizes[stage]++;
            Placed placed = new Placed(instruction, stage, reads.getOrDefault(instruction.result(), 0));
            for (Variable operand : instruction.operands) {
                Placed source = byResult.get(operand);
                if (source != null) {
                    source.readers.add(placed);
                    source.laterReads--;
                }
            }
            byResult.put(instruction.result(), placed);
            all.add(placed);
        }
    }

    /**
     * Reorders a stretch of arithmetic that is divided into stages, and marks their starts anew.
     *
     * @param reads how often each variable is read in the whole program
     */
    static void apply(List<Instruction> stretch, Map<Variable, Integer> reads) {
        CodeSinking sinking = new CodeSinking(stretch, reads);
        List<Placed> all = sinking.all;
        for (int i = all.size() - 1; i >= 0; i--) {
            sinking.sink(all.get(i));
        }
        all.sort(Comparator.comparingInt(placed -> placed.stage));
        for (int i = 0; i < all.size(); i++) {
            stretch.set(i, all.get(i).instruction);
            all.get(i).instruction.startsStage = i == 0 || all.get(i).stage != all.get(i - 1).stage;
        }
    }

    private void sink(Placed placed) {
        int target = Integer.MAX_VALUE;
        int following = 0;
        for (Placed reader : placed.readers) {
            if (reader.stage <= target) {
                following = reader.stage == target ? Math.max(following, reader.height) : reader.height;
                target = reader.stage;
            }
        }
        int latency = placed.instruction.opcode.latency();
        if (target > placed.stage
                && target < sizes.length
                && placed.laterReads == 0
                && sizes[target] < LoopFission.MOST_OPERATIONS
                && latency + following <= LoopFission.LONGEST_CHAIN
                && newStores(placed) <= 1) {
            sizes[placed.stage]--;
            sizes[target]++;
            placed.stage = target;
        }
        placed.height = latency + (target == placed.stage ? following : 0);
    }

    /** Returns how many of its operands would have to be stored if it left its stage. */
    private int newStores(Placed placed) {
        int count = 0;
        for (Variable operand : new HashSet<>(placed.instruction.operands)) {
            Placed source = byResult.get(operand);
            count += source != null && source.stage == placed.stage && !source.isStored() ? 1 : 0;
        }
        return count;
    }
}
