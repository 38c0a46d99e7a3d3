package dev.lambent.backend.opengl;

import static org.lwjgl.opengl.GL33C.*;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives one stage of a linked program its uniforms, textures and tables.
 *
 * @param stage what it reads
 * @param values the location of its array of uniforms, or -1
 * @param firstUnit the first of its consecutive texture units
 */
record StageBinder(ShaderStage stage, int values, int firstUnit) {
    /** Assigns the stage's texture units in a linked program, which must be in use. */
    static StageBinder of(int program, ShaderStage stage, int firstUnit) {
        List<String> samplers = stage.samplerNames();
        for (int i = 0; i < samplers.size(); i++) {
            glUniform1i(glGetUniformLocation(program, samplers.get(i)), firstUnit + i);
        }
        return new StageBinder(stage, glGetUniformLocation(program, stage.valuesName()), firstUnit);
    }

    void bind(BoundProgram bound, Textures textures, Tables tables) {
        if (values >= 0) {
            glUniform4fv(values, stage.values(bound, textures));
        }
        Program program = stage.program();
        int next = firstUnit;
        for (TextureUnit unit : stage.units()) {
            textures.bind(next++, unit, bound);
        }
        if (!program.tables().isEmpty()) {
            tables.bind(
                    next,
                    IntStream.range(0, program.tables().size())
                            .mapToObj(bound::table)
                            .toList());
        }
    }
}
