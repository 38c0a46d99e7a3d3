package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import dev.lambent.program.Program;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Groups ordered instructions into steps. */
final class StepAssembler {
    /** The time that HotSpot takes to compile a stage grows faster than its size. */
    private static final int STAGE_WEIGHT = 96;

    private final Program program;
    private final TieredCompiler tiers;

    StepAssembler(Program program, TieredCompiler tiers) {
        this.program = program;
        this.tiers = tiers;
    }

    KernelStep[] assemble(List<IrNode> block) {
        List<KernelStep> steps = new ArrayList<>();
        List<Instruction> stretch = new ArrayList<>();
        for (IrNode item : block) {
            if (item instanceof IrNode.Cycle cycle) {
                flush(stretch, steps);
                steps.add(new LoopStep(cycle, assemble(cycle.body())));
            } else if (item instanceof Instruction instruction) {
                boolean row = instruction.result().isRow();
                boolean gather = row && instruction.opcode.isGather();
                if (gather || (!stretch.isEmpty() && stretch.get(0).result().isRow() != row)) {
                    flush(stretch, steps);
                }
                if (gather) {
                    steps.add(gather(instruction));
                } else {
                    stretch.add(instruction);
                }
            }
        }
        flush(stretch, steps);
        return steps.toArray(KernelStep[]::new);
    }

    private KernelStep gather(Instruction read) {
        if (read.opcode == Opcode.TABLE) {
            return new TableStep(read.source, read.operands.get(0).place, read.result().place);
        }
        TextureSlot slot = program.textures().get(read.source);
        return read.opcode == Opcode.TEXEL ? new TexelStep(read, slot, tiers) : new FilterStep(read, slot, tiers);
    }

    private void flush(List<Instruction> stretch, List<KernelStep> steps) {
        if (stretch.isEmpty()) {
            return;
        }
        if (stretch.get(0).result().isRow()) {
            for (int start = 0; start < stretch.size(); ) {
                int end = endOfStage(stretch, start);
                steps.add(stage(stretch.subList(start, end)));
                start = end;
            }
        } else {
            steps.add(new ScalarStep(stretch));
        }
        stretch.clear();
    }

    private static int endOfStage(List<Instruction> stretch, int start) {
        Set<Variable> seen = new HashSet<>();
        int weight = 0;
        int end = start;
        while (end < stretch.size() && weight < STAGE_WEIGHT && (end == start || !stretch.get(end).startsStage)) {

            Instruction instruction = stretch.get(end++);
            // Each new variable may need a load or a store, but a result that is used up within the stage needs none.
            weight += instruction.opcode.weight() + 1;
            for (Variable operand : new HashSet<>(instruction.operands)) {
                if (seen.add(operand)) {
                    weight++;
                } else if (operand.last == instruction.position && operand.first >= stretch.get(start).position) {
                    weight--;
                }
            }
            seen.add(instruction.result());
        }
        return end;
    }

    /** Numbers the variables afresh, so that equal stages of different programs share their code. */
    private KernelStep stage(List<Instruction> instructions) {
        int end = instructions.get(instructions.size() - 1).position;
        Map<Variable, Integer> numbers = new LinkedHashMap<>();
        List<ArithmeticSpec.Operation> operations = new ArrayList<>();
        for (Instruction instruction : instructions) {
            int[] operands = new int[4];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = number(instruction.operands.get(Math.min(i, instruction.operands.size() - 1)), numbers);
            }
            Variable result = instruction.result();
            operations.add(new ArithmeticSpec.Operation(
                    instruction.opcode,
                    number(result, numbers),
                    result.last > end,
                    operands[0],
                    operands[1],
                    operands[2],
                    operands[3]));
        }
        int[] places =
                numbers.keySet().stream().mapToInt(variable -> variable.place).toArray();
        TieredRoutine tier = tiers.of(new ArithmeticSpec(List.copyOf(operations), places.length));
        return (batch, lanes) -> tier.run(batch.rows, places, batch.scalars, lanes);
    }

    private static int number(Variable variable, Map<Variable, Integer> numbers) {
        int number = numbers.computeIfAbsent(variable, unused -> numbers.size());
        return variable.isRow() ? number : ~number;
    }
}
