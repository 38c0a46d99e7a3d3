package dev.lambent.backend.opengl;

import dev.lambent.backend.Pass;
import dev.lambent.backend.Shader;
import java.util.List;

/**
 * All that decides the text of a pair of shaders, and so the key under which they are cached.
 *
 * @param vertex the vertex program
 * @param pixel the pixel program
 * @param coverage what the pixel program's outputs mean
 * @param output what the framebuffer holds
 * @param firstOutputs for each colour that is written, the pixel program's output that is its red
 * @param multisampled whether a pixel's centre may lie outside its triangle
 * @param flatUniforms whether the pixel program's uniforms come through the {@link FlatUniforms}
 * @param writesDepth whether the pixel shader computes the depth, since the driver would round it
 * @param marks whether a colour that is not finite is written as white with an alpha of 0, which {@link Readback} notices
 */
record ShaderVariant(
        StageProgram.Code vertex,
        StageProgram.Code pixel,
        Shader.Coverage coverage,
        Pass.Output output,
        List<Integer> firstOutputs,
        boolean multisampled,
        boolean flatUniforms,
        boolean writesDepth,
        boolean marks) {
    int colors() {
        return firstOutputs.size();
    }
}
