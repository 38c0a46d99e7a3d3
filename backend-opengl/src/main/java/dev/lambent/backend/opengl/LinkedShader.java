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

    /** Those two. */
    static final int PEELING_UNITS = 2;

    private static final Matrix4 TO_SIGNED_DEPTH = Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, -1, 0, 0, 0, 1);

    private final boolean signedDepth;
    private final List<String> attributes;
    private final int name;
    private final int objectToClip;
    private final int objectToDepth;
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
        signedDepth = !driver.has(Trait.CLIP_CONTROL);
        int reserved = variant.coverage() == Shader.Coverage.BLENDED ? PEELING_UNITS : 0;
        int vertexUnits = vertexStage.samplerNames().size();
        driver.requireAtMost(Limit.VERTEX_TEXTURES, vertexUnits);
        pixelStage.requireFitsPixelShader(driver, reserved);
        driver.requireAtMost(Limit.VERTEX_UNIFORMS, 20 + 4L * vertexStage.vectorCount());
        driver.requireAtMost(Limit.ATTRIBUTES, attributes.size());
        driver.requireAtMost(Limit.PIXEL_INPUTS, source.varyingFloats());

        name = driver.link(source.vertexShader(), source.fragmentShader());
        objectToClip = glGetUniformLocation(name, "objectToClip");
        objectToDepth = glGetUniformLocation(name, "objectToDepth");
        firstLayer = glGetUniformLocation(name, "firstLayer");
        glUniform1i(glGetUniformLocation(name, "peeledDepth"), PEELING_UNIT);
        firstRank = glGetUniformLocation(name, "firstRank");
        samples = glGetUniformLocation(name, SampleMask.UNIFORM);
        glUniform1i(glGetUniformLocation(name, "peeledRank"), RANK_UNIT);
        vertex = StageBinder.of(name, vertexStage, PEELING_UNITS);
        pixel = StageBinder.of(name, pixelStage, PEELING_UNITS + vertexUnits);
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

    /** Takes a matrix to a clip space whose depths run from 0 to 1. */
    void setTransform(Matrix4 toClip) {
        Matrix4 matrix = signedDepth ? toClip.then(TO_SIGNED_DEPTH) : toClip;
        if (objectToDepth >= 0) {
            glUniform4f(
                    objectToDepth, (float) toClip.get(2, 0), (float) toClip.get(2, 1), (float) toClip.get(2, 2), (float)
                            toClip.get(2, 3));
        }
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
