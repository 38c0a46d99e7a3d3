package dev.lambent.kernels;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.Arrays;
import java.util.List;

/** A compiled program. Thread-safe. */
public final class Kernel {
    private final Program program;
    private final int[] uniformSlots;
    private final float[] constants;
    private final ScalarStep prologue;

    final KernelStep[] steps;
    final int rowCount;
    final int[] outputRows;

    Kernel(Program program, TieredCompiler tiers) {
        this.program = program;
        Lowering lowered = new Lowering(program);
        GuardedSelects.simplify(lowered.body, lowered.outputs);
        InstructionScheduler.arrange(lowered.body);
        LoopFission.arrange(lowered.body, lowered.outputs);
        rowCount = RegisterAllocator.allocate(lowered.body, lowered.inputs, lowered.outputs);
        steps = new StepAssembler(program, tiers).assemble(lowered.body);
        prologue = new ScalarStep(lowered.emitter.prologue);
        constants = lowered.emitter.initialScalars();
        uniformSlots = places(lowered.uniforms);
        outputRows = places(lowered.outputs);
    }

    private static int[] places(List<Variable> variables) {
        return variables.stream().mapToInt(variable -> variable.place).toArray();
    }

    /** Returns the program, whose inputs and outputs are the kernel's. */
    public Program program() {
        return program;
    }

    /**
     * Returns this kernel with the values that it reads, having computed all that depends on them alone.
     *
     * @throws IllegalArgumentException if they were bound to a different program
     */
    public BoundKernel bind(BoundProgram bound) {
        if (!bound.program().equals(program)) {
            throw new IllegalArgumentException("the values were bound to a different program");
        }
        float[] scalars = constants.clone();
        for (int slot = 0; slot < uniformSlots.length; slot++) {
            scalars[uniformSlots[slot]] = bound.uniforms()[slot];
        }
        float[][] tables = new float[program.tables().size()][];
        Arrays.setAll(tables, bound::table);
        MipPyramid[] textures = new MipPyramid[program.textures().size()];
        Arrays.setAll(textures, slot -> new MipPyramid(bound.texture(slot)));
        prologue.run(scalars, tables);
        return new BoundKernel(this, scalars, tables, textures);
    }
}
