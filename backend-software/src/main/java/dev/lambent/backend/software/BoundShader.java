package dev.lambent.backend.software;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.kernels.BoundKernel;
import dev.lambent.program.BoundProgram;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shader within one pass. It is compiled and bound when a pixel first needs it, by whichever thread that is. */
final class BoundShader {
    final int index;
    final Shader shader;
    final boolean opaque;

    /** The uniforms whose values come from the shader of each draw instead. */
    final List<String> perDraw;

    private final Pass pass;
    private final ShaderCache cache;
    private volatile @Nullable Ready ready;

    /**
     * The compiled and bound form of the shader.
     *
     * @param code what it was compiled to
     * @param pixel the pixel kernel with its values
     */
    record Ready(ShaderCode code, BoundKernel pixel) {}

    BoundShader(int index, Shader shader, List<String> perDraw, Pass pass, ShaderCache cache) {
        this.perDraw = perDraw;
        this.index = index;
        this.shader = shader;
        this.pass = pass;
        this.cache = cache;
        opaque = shader.coverage() == Shader.Coverage.OPAQUE;
        if (pass.output() == Pass.Output.DEPTH && shader.coverage() == Shader.Coverage.BLENDED) {
            throw new LambentException("a depth pass cannot hold a blended surface");
        }
    }

    Ready ready() {
        Ready known = ready;
        if (known == null) {
            ShaderCode code = cache.codeOf(shader, perDraw);
            BoundProgram values = code.pixel.program().bind(shader.bindings(), pass.bindings());
            known = new Ready(code, code.pixel.bind(values));
            ready = known;
        }
        return known;
    }
}
