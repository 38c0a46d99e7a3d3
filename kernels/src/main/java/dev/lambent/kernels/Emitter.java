package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Appends instructions: those that depend only on the bindings to the prologue, the others to the open block. */
final class Emitter {
    final List<Instruction> prologue = new ArrayList<>();
    List<IrNode> block;

    private final Map<Float, Variable> constants = new HashMap<>();
    private int scalars;

    Emitter(List<IrNode> block) {
        this.block = block;
    }

    Variable variable(Rate rate) {
        Variable variable = new Variable(rate);
        if (!variable.isRow()) {
            variable.place = scalars++;
        }
        return variable;
    }

    Variable constant(double value) {
        Variable constant = constants.computeIfAbsent((float) value, unused -> variable(Rate.BINDING));
        constant.positive = (float) value > 0;
        return constant;
    }

    /** Returns room for all scalars, with the constants in place. */
    float[] initialScalars() {
        float[] values = new float[scalars];
        constants.forEach((value, variable) -> values[variable.place] = value);
        return values;
    }

    Instruction append(Opcode opcode, List<Variable> results, Variable... operands) {
        Instruction instruction = new Instruction(opcode, results, List.of(operands));
        if (instruction.result().rate == Rate.BINDING) {
            prologue.add(instruction);
        } else {
            block.add(instruction);
        }
        return instruction;
    }

    Variable apply(Opcode opcode, Variable... operands) {
        Rate rate = Rate.BINDING;
        for (Variable operand : operands) {
            rate = rate.or(operand.rate);
        }
        return append(opcode, List.of(variable(rate)), operands).result();
    }

    Variable copy(Variable value, Rate rate) {
        return append(Opcode.COPY, List.of(variable(rate)), value).result();
    }

    Variable asRow(Variable value) {
        return value.isRow() ? value : copy(value, Rate.LANE);
    }

    Variable add(Variable a, Variable b) {
        return apply(Opcode.ADD, a, b);
    }

    Variable add(Variable a, double b) {
        return add(a, constant(b));
    }

    Variable sub(Variable a, Variable b) {
        return apply(Opcode.SUB, a, b);
    }

    Variable mul(Variable a, Variable b) {
        return apply(Opcode.MUL, a, b);
    }

    Variable mul(Variable a, double b) {
        return mul(a, constant(b));
    }

    Variable ifLess(Variable a, Variable b, Variable yes, Variable no) {
        return apply(Opcode.IF_LESS, a, b, yes, no);
    }

    Variable ifZero(Variable a, Variable yes, Variable no) {
        return apply(Opcode.IF_EQUAL, a, constant(0), yes, no);
    }

    /** Returns b if either is NaN. */
    Variable min(Variable a, Variable b) {
        Variable least = a == b ? a : ifLess(a, b, a, b);
        least.positive = a.positive && b.positive;
        return least;
    }

    /** Returns b if either is NaN. */
    Variable max(Variable a, Variable b) {
        Variable greatest = a == b ? a : ifLess(b, a, a, b);
        greatest.positive = b.positive;
        return greatest;
    }
}
