package dev.lambent.backend.opengl;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;

/**
 * Hands a pixel shader its uniforms as flat varyings. llvmpipe checks the bounds of each uniform again for every eight
 * pixels, which can take a third of a shader's time, but just loads a varying. In return each vertex carries them all.
 *
 * @param vectors how many of the first vec4 of the pixel stage's values go this way
 */
record FlatUniforms(int vectors) {
    static final FlatUniforms NONE = new FlatUniforms(0);

    /** An array, because Mesa's linker would turn a single varying back into the uniform that it copies. */
    static final String NAME = "flatUniforms";

    /** The pixels of a mesh's bounding rectangle, for each triangle, from which pixels gain more than vertices lose. */
    private static final int BREAK_EVEN = 8;

    /** OpenGL 3.3 promises a vertex shader this many vec4 of uniforms, of which the transform takes five. */
    private static final int VERTEX_UNIFORMS = 256 - 5;

    /** Returns as many flat uniforms as fit into the room left among the varyings, given in vec4. */
    static FlatUniforms of(ShaderStage vertex, ShaderStage pixel, int room) {
        return vertex.vectorCount() + pixel.vectorCount() > VERTEX_UNIFORMS || room <= 0
                ? NONE
                : new FlatUniforms(Math.min(pixel.vectorCount(), room));
    }

    /** Returns whether a draw's triangles are likely to be large enough in the picture. */
    static boolean pays(Draw draw, Pass pass) {
        return ScreenArea.of(draw, pass) >= (double) BREAK_EVEN * draw.mesh().triangleCount();
    }

    String declaration(String direction) {
        return vectors > 0 ? "flat " + direction + " vec4 " + NAME + "[" + vectors + "];\n" : "";
    }

    /** Returns the vertex shader's statements that fill the varyings. */
    String copies(ShaderStage pixel) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < vectors; i++) {
            text.append("    " + NAME + "[" + i + "] = " + pixel.valuesName() + "[" + i + "];\n");
        }
        return text.toString();
    }
}
