package dev.lambent.backend.opengl;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import java.util.List;

/**
 * A program as one shader stage will run it.
 *
 * @param bound the program with its values
 * @param units where its textures are
 */
record StageProgram(BoundProgram bound, List<TextureUnit> units) {
    static final StageProgram NOTHING =
            new StageProgram(Program.builder().build().bind(), List.of());

    /** All of it that decides a shader's text. */
    record Code(Program program, List<TextureUnit> units) {}

    Code code() {
        return new Code(bound.program(), units);
    }
}
