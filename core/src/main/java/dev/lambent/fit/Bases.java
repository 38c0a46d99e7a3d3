package dev.lambent.fit;

import dev.lambent.image.Texture;
import dev.lambent.math.Vector3;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.Program;
import dev.lambent.program.RowEvaluator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The functions of direction that a material's reflection is a sum of, in the frame whose z is the normal and whose x is the
 * tangent. Equal ones get equal fits.
 *
 * @param program has the inputs {@link #LIGHT}, {@link #VIEW} and {@link #PARAMETER}
 * @param tables what it reads, by slot, compared by identity
 * @param outputs those of its outputs that are meant
 * @param wraps whether light from below the horizon counts
 */
record Bases(Program program, List<float[]> tables, List<Texture> textures, List<Integer> outputs, boolean wraps) {
    static final String LIGHT = "light";
    static final String VIEW = "view";
    static final String PARAMETER = "parameter";

    /** Takes a program without uniforms, and all of its outputs. */
    static Bases of(Program program, Bindings bindings, boolean wraps) {
        BoundProgram bound = program.bind(bindings);
        return new Bases(
                program,
                IntStream.range(0, program.tables().size())
                        .mapToObj(bound::table)
                        .toList(),
                IntStream.range(0, program.textures().size())
                        .mapToObj(bound::texture)
                        .toList(),
                IntStream.range(0, program.outputs().size()).boxed().toList(),
                wraps);
    }

    Bases only(List<Integer> chosen) {
        return new Bases(program, tables, textures, List.copyOf(chosen), wraps);
    }

    int count() {
        return outputs.size();
    }

    int output(int basis) {
        return outputs.get(basis);
    }

    RowEvaluator evaluator(int capacity) {
        Bindings.Builder bindings = Bindings.builder();
        for (int slot = 0; slot < tables.size(); slot++) {
            bindings.table(program.tables().get(slot), tables.get(slot));
        }
        for (int slot = 0; slot < textures.size(); slot++) {
            bindings.texture(program.textures().get(slot).name(), textures.get(slot));
        }
        return new RowEvaluator(program.bind(bindings.build()), capacity);
    }

    /** Evaluates them for some lights, given as a row for each of x, y and z. */
    void run(RowEvaluator evaluator, Vector3 view, double[] parameters, double[][] lights, int count) {
        for (int slot = 0; slot < program.inputs().size(); slot++) {
            Input input = program.inputs().get(slot);
            float[] row = evaluator.input(slot);
            if (input.name().equals(LIGHT)) {
                double[] values = lights[input.component()];
                for (int i = 0; i < count; i++) {
                    row[i] = (float) values[i];
                }
            } else {
                double[] values = input.name().equals(VIEW) ? new double[] {view.x(), view.y(), view.z()} : parameters;
                Arrays.fill(row, (float) values[input.component()]);
            }
        }
        evaluator.run(count);
    }
}
