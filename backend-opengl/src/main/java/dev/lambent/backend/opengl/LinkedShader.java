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

    /** Holds, in alpha, the place of that layer's triangle in the order of drawing. */
    static final int RANK_UNIT = 1;

    private final List<String> attributes;
    private final int name;
    private final int objectToClip;
    private final int firstLayer;
    private final int firstRank;
    private final int samples;
    private final StageBinder vertex;
    private final StageBinder pixel;

    LinkedShader(ShaderVariant variant, Driver driver) {
        ShaderStage vertexStage = new ShaderStage(variant.vertex(), "vertex", driver);
        ShaderStage pixelStage = new ShaderStage(variant.pixel(), "pixel", driver);
        ShaderSource source = new ShaderSource(variant, vertexStage, pixelStage, driver);
        attributes = source.attributes();
        int reserved = variant.coverage() == Shader.Coverage.BLENDED ? 2 : 0;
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
        firstRank = glGetUniformLocation(name, "firstRank");
        samples = glGetUniformLocation(name, SampleMask.UNIFORM);
        glUniform1i(glGetUniformLocation(name, "peeledRank"), RANK_UNIT);
        vertex = StageBinder.of(name, vertexStage, RANK_UNIT + 1);
        pixel = StageBinder.of(name, pixelStage, RANK_UNIT + 1 + vertexUnits);
    }

    List<String> attributes() {
        return attributes;
    }

    void use(boolean isFirstLayer, int sampleCount, int sample) {
        glUseProgram(name);
        glUniform2i(samples, sampleCount, sample);
        glUniform1i(firstLayer, isFirstLayer ? 1 : 0);
    }

    /** Says how many triangles were drawn before the next draw. */
    void setFirstRank(int triangles) {
        glUniform1i(firstRank, triangles);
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
