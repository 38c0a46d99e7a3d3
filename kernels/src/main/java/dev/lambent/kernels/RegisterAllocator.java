package dev.lambent.kernels;

import dev.lambent.kernels.IrNode.Instruction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Gives each per-lane variable a row, reusing those that are no longer needed so that a batch stays in the cache. */
final class RegisterAllocator {
    private final List<Instruction> sequence = new ArrayList<>();
    private final List<OpenLoop> loops = new ArrayList<>();
    private final Queue<Variable> held = new PriorityQueue<>(Comparator.comparingInt(variable -> variable.last));
    private final Deque<Integer> free = new ArrayDeque<>();
    private int position;
    private int rows;

    /** A loop being measured, and the variables from outside it that every turn needs. */
    private record OpenLoop(int start, Set<Variable> kept) {}

    private RegisterAllocator() {}

    /** Places the variables, the inputs in the first rows, and returns the number of rows. */
    static int allocate(List<IrNode> body, List<Variable> inputs, List<Variable> outputs) {
        RegisterAllocator registers = new RegisterAllocator();
        registers.measure(body);
        outputs.forEach(output -> output.last = Integer.MAX_VALUE);
        inputs.forEach(registers::place);
        for (Instruction instruction : registers.sequence) {
            // Arithmetic may overwrite its own operand; a gather goes over its operands more than once.
            registers.release(instruction.opcode.isGather() ? instruction.position - 1 : instruction.position);
            instruction.results.forEach(registers::place);
        }
        return registers.rows;
    }

    private void measure(List<IrNode> block) {
        for (IrNode item : block) {
            if (item instanceof Instruction instruction) {
                instruction.position = ++position;
                sequence.add(instruction);
                instruction.operands.forEach(this::use);
                for (Variable result : instruction.results) {
                    result.first = instruction.carries ? result.first : position;
                    use(result);
                }
            } else if (item instanceof IrNode.Cycle cycle) {
                OpenLoop loop = new OpenLoop(++position, cycle.outer());
                loops.add(loop);
                use(cycle.proceed());
                measure(cycle.body());
                loops.remove(loops.size() - 1);
                position++;
                loop.kept.forEach(variable -> variable.last = position);
            }
        }
    }

    private void use(Variable variable) {
        variable.last = position;
        for (OpenLoop loop : loops) {
            if (loop.start > variable.first) {
                loop.kept.add(variable);
            }
        }
    }

    private void release(int upTo) {
        while (!held.isEmpty() && held.element().last <= upTo) {
            free.push(held.remove().place);
        }
    }

    private void place(Variable variable) {
        if (variable.place < 0) {
            variable.place = free.isEmpty() ? rows++ : free.pop();
            held.add(variable);
        }
    }
}
