package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import java.util.List;

/** A variant as the driver compiled it, and the way to give it its values. */
final class LinkedShader {
    /** Holds the depth of the last layer for blended shaders. */
    static final int PEELING_UNIT = 0;

    private final List<String> attributes;
    private final int name;
    private final int objectToClip;
    private final int firstLayer;
    private final StageBinder vertex;
    private final StageBinder pixel;

    LinkedShader(ShaderVariant variant, Driver driver) {
        ShaderStage vertexStage = new ShaderStage(variant.vertex(), "vertex", driver);
        ShaderStage pixelStage = new ShaderStage(variant.pixel(), "pixel", driver);
        ShaderSource source = new ShaderSource(variant, vertexStage, pixelStage, driver);
        attributes = source.attributes();
        int reserved = variant.coverage() == Shader.Coverage.BLENDED ? 1 : 0;
        int vertexUnits = vertexStage.samplerNames().size();
        driver.requireAtMost(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, vertexUnits, "textures in a vertex shader");
        pixelStage.requireFitsPixelShader(driver, reserved);
        driver.requireAtMost(
                GL_MAX_VERTEX_UNIFORM_COMPONENTS, 16 + 4L * vertexStage.vectorCount(), "uniforms in a vertex shader");
        driver.requireAtMost(GL_MAX_VERTEX_ATTRIBS, attributes.size(), "attributes of a vertex");
        driver.requireAtMost(GL_MAX_FRAGMENT_INPUT_COMPONENTS, source.varyingFloats(), "interpolated numbers");

        name = Linker.link(driver, source.vertexShader(), source.fragmentShader());
        objectToClip = glGetUniformLocation(name, "objectToClip");
        firstLayer = glGetUniformLocation(name, "firstLayer");
        glUniform1i(glGetUniformLocation(name, "peeledDepth"), PEELING_UNIT);
        vertex = StageBinder.of(name, vertexStage, PEELING_UNIT + 1);
        pixel = StageBinder.of(name, pixelStage, PEELING_UNIT + 1 + vertexUnits);
    }

    List<String> attributes() {
        return attributes;
    }

    void use(boolean isFirstLayer) {
        glUseProgram(name);
        glUniform1i(firstLayer, isFirstLayer ? 1 : 0);
    }

    void setTransform(Matrix4 matrix) {
        float[] cells = new float[16];
        for (int cell = 0; cell < 16; cell++) {
            cells[cell] = (float) matrix.get(cell % 4, cell / 4);
        }
        glUniformMatrix4fv(objectToClip, false, cells);
    }

    void bindVertex(BoundProgram bound, Textures textures, Tables tables) {
        vertex.bind(bound, textures, tables);
    }

    void bindPixel(BoundProgram bound, Textures textures, Tables tables) {
        pixel.bind(bound, textures, tables);
    }

    void delete() {
        glDeleteProgram(name);
    }
}
