package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.kernels.Interpolator;
import dev.lambent.kernels.Kernel;
import dev.lambent.kernels.Kernels;

/** The kernels of a shader. Plane 0 of a triangle is 1/w; each further plane is a varying over w. */
final class ShaderCode {

    final Kernel vertex;

    /** The pixel kernel. An opaque shader's has {@link SrgbSteps} appended to its outputs. */
    final Kernel pixel;

    final Interpolator interpolator;

    /** The vertex output behind each plane after the first. */
    final int[] varyings;

    /** The number of floats in a triangle's planes. */
    final int coefficients;

    ShaderCode(Shader shader, Kernels kernels) {
        PixelProgram program = new PixelProgram(shader.pixel());
        vertex = kernels.compile(shader.vertex());
        pixel = kernels.compile(
                shader.coverage() == Shader.Coverage.OPAQUE ? SrgbSteps.appendedTo(program.build()) : program.build());
        varyings = program.varyings.stream().mapToInt(Integer::intValue).toArray();
        coefficients = 3 * (varyings.length + 1);
        interpolator = kernels.interpolator(varyings.length + 1, program.slopes);
    }
}
