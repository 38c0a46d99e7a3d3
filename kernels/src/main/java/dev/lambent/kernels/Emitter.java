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
        constant.least = (float) value;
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
        if (a == b) {
            return a;
        }
        Variable lesser = a.isRow() && !Float.isNaN(a.least) && !b.isRow() && b.least > 0
                ? apply(Opcode.AT_MOST, a, b)
                : ifLess(a, b, a, b);
        lesser.least = Math.min(a.least, b.least);
        return lesser;
    }

    /** Returns b if either is NaN. */
    Variable max(Variable a, Variable b) {
        if (a == b) {
            return a;
        }
        Variable greater = a.isRow() && !b.isRow() && (b.least > 0 || b == constants.get(0f))
                ? apply(Opcode.AT_LEAST, a, b)
                : ifLess(b, a, a, b);
        greater.least = b.least;
        return greater;
    }
}
