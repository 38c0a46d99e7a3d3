package dev.lambent.expr;

import dev.lambent.program.Bindings;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.List;

/** Runs expressions of the inputs x and y. */
final class Graphs {
    static final Scalar X = Programs.input("x", 0);
    static final Scalar Y = Programs.input("y", 0);

    /** The slopes of x and y, to the right and downward. */
    static final double X_DX = 0.75;

    static final double Y_DX = -0.5;
    static final double X_DY = 0.25;
    static final double Y_DY = 1;

    private Graphs() {}

    static Program program(Expr<?> value) {
        return Programs.of(value.components());
    }

    static double at(Scalar value, double x, double y) {
        return all(value, Bindings.NONE, x, y)[0];
    }

    static float[] all(Expr<?> value, Bindings bindings, double x, double y) {
        return new Evaluator(program(value).bind(bindings)).evaluate(input -> {
            boolean isX = input.name().equals("x");
            return switch (input.form()) {
                case VALUE -> isX ? x : y;
                case DX -> isX ? X_DX : Y_DX;
                case DY -> isX ? X_DY : Y_DY;
            };
        });
    }

    /** Returns the arithmetic of some statements, without that inside their loops. */
    static List<Op> ops(List<Statement> statements) {
        return only(Statement.Compute.class, statements).stream()
                .map(Statement.Compute::op)
                .toList();
    }

    static <S extends Statement> List<S> only(Class<S> type, List<Statement> statements) {
        return statements.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
