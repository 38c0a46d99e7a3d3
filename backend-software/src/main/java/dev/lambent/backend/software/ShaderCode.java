package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.kernels.Interpolator;
import dev.lambent.kernels.Kernel;
import dev.lambent.kernels.Kernels;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import java.util.Arrays;
import java.util.List;

/** The kernels of a shader. Plane 0 of a triangle is 1/w; each further plane is a varying over w. */
final class ShaderCode {

    final Kernel vertex;

    /** The pixel kernel. An opaque shader's has a {@link FiniteCheck} appended to its outputs. */
    final Kernel pixel;

    final Interpolator interpolator;

    /** The vertex output behind each plane after the first. */
    final int[] varyings;

    /** The number of floats in a triangle's planes, and in the numbers of its draw that follow them. */
    final int coefficients;

    ShaderCode(Shader shader, List<String> perDraw, Kernels kernels) {
        List<Input> inputs = shader.pixel().inputs();
        vertex = kernels.compile(shader.vertex());
        Program program = UniformsAsInputs.of(shader.pixel(), perDraw);
        pixel = kernels.compile(
                shader.coverage() == Shader.Coverage.OPAQUE ? FiniteCheck.appendedTo(program) : program);
        varyings =
                inputs.stream().mapToInt(Input::component).distinct().sorted().toArray();
        coefficients = 3 * (varyings.length + 1) + perDraw.size();
        interpolator = kernels.interpolator(
                inputs.stream()
                        .map(input -> new Interpolator.Varying(
                                1 + Arrays.binarySearch(varyings, input.component()), input.form()))
                        .toList(),
                perDraw.size());
    }
}
