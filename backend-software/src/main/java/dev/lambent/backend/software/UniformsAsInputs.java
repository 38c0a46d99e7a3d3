package dev.lambent.backend.software;

import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.List;

/** Rewrites a program to take some uniforms as further inputs, in the order of their names. Their slots stay, unread. */
final class UniformsAsInputs {

    private UniformsAsInputs() {}

    static Program of(Program source, List<String> names) {
        if (names.isEmpty()) {
            return source;
        }
        List<Input> inputs = new ArrayList<>(source.inputs());
        names.forEach(name -> inputs.add(new Input(name, 0, Input.Form.VALUE)));
        Program.Builder program = Program.builder()
                .body(rewrite(source.body(), source, names), source.valueCount())
                .inputs(inputs)
                .uniforms(source.uniforms())
                .tables(source.tables())
                .textures(source.textures());
        source.outputs().forEach(program::output);
        return program.build();
    }

    private static List<Statement> rewrite(List<Statement> block, Program source, List<String> names) {
        List<Statement> rewritten = new ArrayList<>();
        for (Statement statement : block) {
            if (statement instanceof Statement.Repeat loop) {
                rewritten.add(new Statement.Repeat(
                        loop.counter(), loop.limit(), loop.carried(), rewrite(loop.body(), source, names)));
            } else if (statement instanceof Statement.ReadUniform read
                    && names.contains(source.uniforms().get(read.slot()))) {
                rewritten.add(new Statement.ReadInput(
                        read.id(),
                        source.inputs().size() + names.indexOf(source.uniforms().get(read.slot()))));
            } else {
                rewritten.add(statement);
            }
        }
        return rewritten;
    }
}
