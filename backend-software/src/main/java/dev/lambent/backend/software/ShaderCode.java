package dev.lambent.backend.software;

import dev.lambent.backend.Shader;
import dev.lambent.kernels.Interpolator;
import dev.lambent.kernels.Kernel;
import dev.lambent.kernels.Kernels;

/** The kernels of a shader. Plane 0 of a triangle is 1/w; each further plane is a varying over w. */
final class ShaderCode {
    /** An opaque pixel kernel gives its colour again from this output on, as {@linkplain Canvas#putSteps steps}. */
    static final int STEPS = 3;

    final Kernel vertex;
    final Kernel pixel;
    final Interpolator interpolator;

    /** The vertex output behind each plane after the first. */
    final int[] varyings;

    /** The number of floats in a triangle's planes. */
    final int coefficients;

    ShaderCode(Shader shader, Kernels kernels) {
        PixelProgram program = new PixelProgram(shader.pixel(), shader.coverage() == Shader.Coverage.OPAQUE);
        vertex = kernels.compile(shader.vertex());
        pixel = kernels.compile(program.build());
        varyings = program.varyings.stream().mapToInt(Integer::intValue).toArray();
        coefficients = 3 * (varyings.length + 1);
        interpolator = kernels.interpolator(varyings.length + 1, program.slopes);
    }
}
