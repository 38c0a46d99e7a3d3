package dev.lambent.backend.software;

import dev.lambent.program.Input;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rewrites a pixel program to read planes, which are linear on the screen. With P the plane of v/w and Q that of 1/w, a
 * varying is v = P/Q, and its slope is (P' - v Q')/Q.
 */
final class PixelProgram {
    /** The vertex outputs that the program reads. */
    final List<Integer> varyings;

    /** The planes' coefficients that it reads, after the planes' values. */
    final List<Integer> slopes = new ArrayList<>();

    private final Program source;
    private final List<Statement> body = new ArrayList<>();

    /** By varying, the id of the value that its slopes are worked out from. */
    private final Map<Integer, Integer> values = new HashMap<>();

    private final int w;
    private int ids;

    PixelProgram(Program source) {
        this.source = source;
        ids = source.valueCount();
        varyings = source.inputs().stream()
                .map(Input::component)
                .distinct()
                .sorted()
                .toList();
        int one = constant(1);
        w = compute(Op.DIV, one, input(0));

        rewrite(source.body(), body);
    }

    /** What an input needs goes to the top level, ahead of any loop that holds it. */
    private void rewrite(List<Statement> statements, List<Statement> into) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.ReadInput read) {
                into.add(replace(read));
            } else if (statement instanceof Statement.Repeat loop) {
                List<Statement> turn = new ArrayList<>();
                rewrite(loop.body(), turn);
                into.add(new Statement.Repeat(loop.counter(), loop.limit(), loop.carried(), turn));
            } else {
                into.add(statement);
            }
        }
    }

    private Statement replace(Statement.ReadInput read) {
        Input input = source.inputs().get(read.slot());
        int varying = varyings.indexOf(input.component());
        int overW = input(varying + 1);
        if (input.form() != Input.Form.VALUE) {
            int axis = input.form() == Input.Form.DX ? 0 : 1;
            int value = values.computeIfAbsent(varying, unused -> compute(Op.MUL, input(varying + 1), w));
            overW = compute(Op.SUB, slope(3 * (varying + 1) + axis), compute(Op.MUL, value, slope(axis)));
        }
        return new Statement.Compute(read.id(), Op.MUL, List.of(overW, w));
    }

    private int slope(int coefficient) {
        if (!slopes.contains(coefficient)) {
            slopes.add(coefficient);
        }
        return input(1 + varyings.size() + slopes.indexOf(coefficient));
    }

    private int input(int slot) {
        body.add(new Statement.ReadInput(ids, slot));
        return ids++;
    }

    private int constant(float value) {
        body.add(new Statement.Constant(ids, value));
        return ids++;
    }

    private int compute(Op op, int a, int b) {
        body.add(new Statement.Compute(ids, op, List.of(a, b)));
        return ids++;
    }

    Program build() {
        Program.Builder program = Program.builder()
                .body(body, ids)
                .inputs(IntStream.rangeClosed(0, varyings.size() + slopes.size())
                        .mapToObj(slot -> new Input("planeValue", slot, Input.Form.VALUE))
                        .toList())
                .uniforms(source.uniforms())
                .tables(source.tables())
                .textures(source.textures());
        source.outputs().forEach(program::output);
        return program.build();
    }
}
