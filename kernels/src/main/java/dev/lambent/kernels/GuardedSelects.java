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
 * Drops each select whose result matters only where its condition holds, and whatever only those needed. N·L is clamped by a model
 * and tested again by the light, and a power tests its base again for the logarithm. A select costs as much as four other operations.
 */
final class GuardedSelects {

    /** Without a limit, a long chain of selects would take the square of its length. */
    private static final int MOST_GUARDS = 4;

    /** By variable that is needed, the conditions that hold wherever it is. */
    private final Map<Variable, Set<Condition>> guards = new HashMap<>();

    private record Condition(Opcode comparison, Variable left, Variable right) {}

    private GuardedSelects() {}

    static void simplify(List<IrNode> body, List<Variable> outputs) {
        GuardedSelects selects = new GuardedSelects();
        outputs.forEach(output -> selects.need(output, Set.of()));
        selects.simplify(body);
    }

    private void simplify(List<IrNode> block) {
        List<IrNode> kept = new ArrayList<>(block.size());
        for (int at = block.size() - 1; at >= 0; at--) {
            if (block.get(at) instanceof Instruction instruction) {
                simplify(instruction, kept);
            } else if (block.get(at) instanceof IrNode.Cycle cycle) {
                simplify(cycle.body());
                kept.add(cycle);
            }
        }
        Collections.reverse(kept);
        block.clear();
        block.addAll(kept);
    }

    private void simplify(Instruction instruction, List<IrNode> kept) {
        List<Variable> operands = instruction.operands;
        // A loop carries its values by copies, and a gather's operands must be safe in all lanes.
        boolean always = instruction.opcode == Opcode.COPY || instruction.opcode.isGather();
        Set<Condition> holding = always ? Set.of() : guards.get(instruction.result());
        if (holding == null) {
            return;
        }
        if (!instruction.opcode.selects()) {
            operands.forEach(operand -> need(operand, holding));
            kept.add(instruction);
            return;
        }
        Condition own = new Condition(instruction.opcode, operands.get(0), operands.get(1));
        if (holding.contains(own)) {
            need(operands.get(2), holding);
            kept.add(new Instruction(Opcode.COPY, instruction.results, List.of(operands.get(2))));
            return;
        }
        Set<Condition> within = new HashSet<>(holding);
        if (within.size() < MOST_GUARDS) {
            within.add(own);
        }
        for (int i = 0; i < operands.size(); i++) {
            need(operands.get(i), i == 2 ? within : holding);
        }
        kept.add(instruction);
    }

    private void need(Variable variable, Set<Condition> holding) {
        Set<Condition> known = guards.putIfAbsent(variable, holding);
        if (known != null && !holding.containsAll(known)) {
            Set<Condition> common = new HashSet<>(known);
            common.retainAll(holding);
            guards.put(variable, common);
        }
    }
}
