package dev.lambent.backend.software;

import dev.lambent.kernels.BoundKernel;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.Program;

/**
 * A pass's resolve program, compiled.
 *
 * @param kernel gives the colours, and then their {@link FiniteCheck}
 * @param components for each of its inputs, the component of a sample that it takes
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ResolveCode(BoundKernel kernel, int[] components) {
    static ResolveCode of(BoundProgram resolve, Kernels kernels) {
        Program program = FiniteCheck.appendedTo(resolve.program());
        return new ResolveCode(
                kernels.compile(program).bind(resolve.withProgram(program)),
                program.inputs().stream().mapToInt(Input::component).toArray());
    }
}
