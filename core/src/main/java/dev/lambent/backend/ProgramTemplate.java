package dev.lambent.backend;

import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * A program that serves every material, light and lighting with the {@linkplain ProgramKey keys} of those that it was
 * assembled from.
 *
 * @param bindings the values that it was assembled with
 */
@API(status = API.Status.EXPERIMENTAL)
public record ProgramTemplate(Program program, Bindings bindings) {
    /** Returns the program with some {@linkplain SplitValues#numbers() numbers} in place of its own. */
    public BoundProgram bind(Bindings... numbers) {
        Bindings[] layers = Arrays.copyOf(numbers, numbers.length + 1);
        layers[numbers.length] = bindings;
        return program.bind(layers);
    }
}
