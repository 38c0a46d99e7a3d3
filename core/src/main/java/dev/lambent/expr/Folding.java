package dev.lambent.expr;

import dev.lambent.program.Op;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes arithmetic nodes, unless the answer is known already. Multiplying by a constant 0 gives 0, even for NaN. */
final class Folding {
    private Folding() {}

    static Node apply(Op op, Node... operands) {
        float[] values = new float[operands.length];
        int known = 0;
        while (known < values.length && operands[known] instanceof Node.Constant constant) {
            values[known++] = constant.value;
        }
        if (known == values.length) {
            return fold(op, operands, values);
        }
        if (op.arity() == 4 && known >= 2) {
            return operands[(int) op.apply(values[0], values[1], 2, 3)];
        }
        Node simpler = identity(op, operands);
        if (simpler == null && op == Op.MUL) {
            simpler = operands[0].varies ? rescale(operands[0], operands[1]) : rescale(operands[1], operands[0]);
        }
        return simpler != null ? simpler : new Node.Apply(op, List.of(operands));
    }

    /** A constant that is not finite remembers how it came about, since no statement will. */
    private static Node fold(Op op, Node[] operands, float[] values) {
        Node.Constant result = new Node.Constant(op.apply(values));
        if (!Float.isFinite(result.value)) {
            result.author = Stream.of(operands)
                    .flatMap(operand -> Stream.ofNullable(operand.author))
                    .findFirst()
                    .orElseGet(() -> Node.site() + " computes " + op.describe(values));
        }
        return result;
    }

    /** Makes (x a) b into x (a b) where only x varies, so that one product is left for each pixel. */
    private static @Nullable Node rescale(Node value, Node factor) {
        if (factor.varies || !(value instanceof Node.Apply product) || product.op != Op.MUL) {
            return null;
        }
        Node first = product.operands.get(0);
        Node second = product.operands.get(1);
        if (first.varies == second.varies) {
            return null;
        }
        return apply(Op.MUL, first.varies ? first : second, apply(Op.MUL, first.varies ? second : first, factor));
    }

    private static @Nullable Node identity(Op op, Node[] operands) {
        Node a = operands[0];
        Node b = operands[operands.length - 1];
        return switch (op) {
            case ADD -> is(a, 0) ? b : is(b, 0) ? a : null;
            case SUB -> is(b, 0) ? a : null;
            case MUL -> is(a, 0) || is(b, 1) ? a : is(b, 0) || is(a, 1) ? b : null;
            case DIV -> is(b, 1) ? a : null;
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> same(operands[2], b) ? b : null;
            default -> null;
        };
    }

    private static boolean same(Node a, Node b) {
        return a == b || (b instanceof Node.Constant constant && is(a, constant.value));
    }

    private static boolean is(Node node, float value) {
        return node instanceof Node.Constant constant && constant.value == value;
    }
}
