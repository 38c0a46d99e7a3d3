package dev.lambent.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Traces a NaN or an infinity in a program's results back to the operation that made it. */
@API(status = API.Status.EXPERIMENTAL)
public final class NonFinite {
    private final Program program;
    private final Evaluator.Run run;

    /** By id, the cause of each value that is not finite, or nothing if it came in as an input. */
    private final @Nullable String[] causes;

    private NonFinite(BoundProgram bound, float[] inputs) {
        program = bound.program();
        run = new Evaluator(bound).new Run(inputs);
        causes = new String[program.valueCount()];
    }

    /**
     * Returns who computed what, such as {@code the light "beam" computes sqrt(-1), which is NaN}. There is nothing if the
     * outputs are finite, or only pass on an input. A value that no output depends on, as in the side of a {@code select}
     * that is not taken, is never blamed.
     *
     * @param inputs in the order of {@link Program#inputs()}
     * @param outputs the indices of the outputs that count
     */
    public static Optional<String> cause(BoundProgram bound, float[] inputs, IntStream outputs) {
        NonFinite search = new NonFinite(bound, inputs);
        search.execute(bound.program().body());
        return outputs.mapToObj(index -> search.causes[bound.program().outputs().get(index)])
                .flatMap(cause -> Optional.ofNullable(cause).stream())
                .findFirst();
    }

    private void execute(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Repeat loop) {
                repeat(loop);
                continue;
            }
            statement.accept(run);
            if (statement instanceof Statement.Compute compute) {
                causes[compute.id()] = isFinite(compute.id()) ? null : causeOf(compute);
            } else if (statement instanceof Statement.Constant constant) {
                blame(constant.id(), List.of(), "");
            } else if (statement instanceof Statement.ReadUniform read) {
                blame(
                        read.id(),
                        List.of(),
                        " reads " + program.uniforms().get(read.slot()).replaceFirst("#.*", ""));
            } else if (statement instanceof Statement.ReadTable read) {
                blame(read.id(), List.of(read.index()), " reads an entry of a table");
            } else if (statement instanceof Statement.ReadTexture read) {
                IntStream.range(0, 4).forEach(channel -> {
                    blame(read.id() + channel, read.operands(), " reads a texel");
                });
            }
        }
    }

    private boolean isFinite(int id) {
        return Float.isFinite(run.values[id]);
    }

    private void blame(int id, List<Integer> operands, String deed) {
        causes[id] = isFinite(id) ? null : inheritedOr(id, operands, deed);
    }

    private @Nullable String causeOf(Statement.Compute compute) {
        List<Integer> operands = compute.operands();
        float[] given = run.gather(operands);
        if (compute.op().arity() == 4) {
            return causes[operands.get((int) compute.op().apply(given[0], given[1], 2, 3))];
        }
        return inheritedOr(compute.id(), operands, " computes " + compute.op().describe(given));
    }

    private @Nullable String inheritedOr(int id, List<Integer> operands, String deed) {
        for (int operand : operands) {
            if (!isFinite(operand)) {
                return causes[operand];
            }
        }
        return program.author(id).orElse("Lambent") + deed + ", which is " + run.values[id];
    }

    private void repeat(Statement.Repeat loop) {
        List<Integer> variables =
                loop.carried().stream().map(Statement.Carried::variable).toList();
        List<Integer> next =
                loop.carried().stream().map(Statement.Carried::next).toList();
        copy(loop.carried().stream().map(Statement.Carried::initial).toList(), variables);
        for (int turn = 0; turn < loop.limit() && run.values[variables.get(0)] != 0; turn++) {
            run.values[loop.counter()] = (float) turn;
            execute(loop.body());
            copy(next, variables);
        }
        copy(variables, loop.carried().stream().map(Statement.Carried::result).toList());
    }

    private void copy(List<Integer> from, List<Integer> to) {
        float[] values = run.gather(from);
        @Nullable String[] reasons = new String[values.length];
        for (int i = 0; i < values.length; i++) {
            reasons[i] = causes[from.get(i)];
        }
        for (int i = 0; i < values.length; i++) {
            run.values[to.get(i)] = values[i];
            causes[to.get(i)] = reasons[i];
        }
    }
}
