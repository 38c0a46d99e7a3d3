package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

/** A resource of which a driver has only so much. */
enum Limit {
    PIXEL_TEXTURES(GL_MAX_TEXTURE_IMAGE_UNITS, "textures in a pixel shader"),
    VERTEX_TEXTURES(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, "textures in a vertex shader"),
    PIXEL_UNIFORMS(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, "uniforms in a pixel shader"),
    VERTEX_UNIFORMS(GL_MAX_VERTEX_UNIFORM_COMPONENTS, "uniforms in a vertex shader"),
    ATTRIBUTES(GL_MAX_VERTEX_ATTRIBS, "attributes of a vertex"),
    VERTEX_OUTPUTS(GL_MAX_VERTEX_OUTPUT_COMPONENTS, "results of a vertex shader"),
    PIXEL_INPUTS(GL_MAX_FRAGMENT_INPUT_COMPONENTS, "interpolated numbers"),
    TABLE_ENTRIES(GL_MAX_TEXTURE_BUFFER_SIZE, "numbers in the tables of a shader"),
    TEXTURE_SIDE(GL_MAX_TEXTURE_SIZE, "texels a side"),
    TEXTURE_LAYERS(GL_MAX_ARRAY_TEXTURE_LAYERS, "layers of packed textures");

    private final int parameter;
    private final String unit;

    Limit(int parameter, String unit) {
        this.parameter = parameter;
        this.unit = unit;
    }

    /** Asks the current context. */
    int query() {
        return glGetInteger(parameter);
    }

    /** Returns what is counted, in words. */
    String unit() {
        return unit;
    }
}
