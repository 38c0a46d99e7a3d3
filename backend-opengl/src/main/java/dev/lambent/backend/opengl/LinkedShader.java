package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.backend.Shader;
import dev.lambent.math.Matrix4;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.List;
import java.util.stream.IntStream;

/** A variant as the driver compiled it, and the way to give it its values. */
final class LinkedShader {
    /** Holds the depth of the last layer for blended shaders. */
    static final int PEELING_UNIT = 0;

    private final List<String> attributes;
    private final int name;
    private final int objectToClip;
    private final int firstLayer;
    private final Locations vertex;
    private final Locations pixel;

    private record Locations(ShaderStage stage, int values, int firstUnit) {}

    LinkedShader(ShaderVariant variant, Driver driver) {
        ShaderStage vertexStage = new ShaderStage(variant.vertex(), "vertex", driver);
        ShaderStage pixelStage = new ShaderStage(variant.pixel(), "pixel", driver);
        ShaderSource source = new ShaderSource(variant, vertexStage, pixelStage, driver);
        attributes = source.attributes();
        int reserved = variant.coverage() == Shader.Coverage.BLENDED ? 1 : 0;
        int vertexUnits = vertexStage.samplerNames().size();
        driver.requireAtMost(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, vertexUnits, "textures in a vertex shader");
        driver.requireAtMost(
                GL_MAX_TEXTURE_IMAGE_UNITS, reserved + pixelStage.samplerNames().size(), "textures in a pixel shader");
        driver.requireAtMost(
                GL_MAX_VERTEX_UNIFORM_COMPONENTS, 16 + 4L * vertexStage.vectorCount(), "uniforms in a vertex shader");
        driver.requireAtMost(
                GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 4L * pixelStage.vectorCount(), "uniforms in a pixel shader");
        driver.requireAtMost(GL_MAX_VERTEX_ATTRIBS, attributes.size(), "attributes of a vertex");
        driver.requireAtMost(GL_MAX_FRAGMENT_INPUT_COMPONENTS, source.varyingFloats(), "interpolated numbers");

        name = Linker.link(driver, source.vertexShader(), source.fragmentShader());
        objectToClip = glGetUniformLocation(name, "objectToClip");
        firstLayer = glGetUniformLocation(name, "firstLayer");
        glUniform1i(glGetUniformLocation(name, "peeledDepth"), PEELING_UNIT);
        vertex = locate(name, vertexStage, PEELING_UNIT + 1);
        pixel = locate(name, pixelStage, PEELING_UNIT + 1 + vertexUnits);
    }

    private static Locations locate(int program, ShaderStage stage, int firstUnit) {
        List<String> samplers = stage.samplerNames();
        for (int i = 0; i < samplers.size(); i++) {
            glUniform1i(glGetUniformLocation(program, samplers.get(i)), firstUnit + i);
        }
        return new Locations(stage, glGetUniformLocation(program, stage.valuesName()), firstUnit);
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
        bind(vertex, bound, textures, tables);
    }

    void bindPixel(BoundProgram bound, Textures textures, Tables tables) {
        bind(pixel, bound, textures, tables);
    }

    private static void bind(Locations at, BoundProgram bound, Textures textures, Tables tables) {
        if (at.values() >= 0) {
            glUniform4fv(at.values(), at.stage().values(bound));
        }
        Program program = at.stage().program();
        int next = at.firstUnit();
        for (ShaderStage.Unit unit : at.stage().units()) {
            textures.bind(next++, bound.texture(unit.slot()), program.textures().get(unit.slot()), unit.atlas());
        }
        if (!program.tables().isEmpty()) {
            tables.bind(
                    next,
                    IntStream.range(0, program.tables().size())
                            .mapToObj(bound::table)
                            .toList());
        }
    }

    void delete() {
        glDeleteProgram(name);
    }
}
