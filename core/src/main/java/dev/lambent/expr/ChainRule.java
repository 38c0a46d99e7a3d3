package dev.lambent.expr;

import dev.lambent.program.Op;
import java.util.List;
import java.util.function.IntFunction;

/** The derivative of each operation, whatever it is taken by. */
final class ChainRule {
    private ChainRule() {}

    /**
     * Returns the derivative of an operation's value.
     *
     * @param derivative gives that of the operand with an index; it is not asked for those that a comparison or a floor reads
     */
    static Scalar of(Op op, List<Scalar> operands, Scalar value, IntFunction<Scalar> derivative) {
        if (op == Op.FLOOR) {
            return Scalar.ZERO;
        }
        Scalar a = operands.get(0);
        Scalar b = operands.get(Math.min(1, operands.size() - 1));
        int first = op.arity() == 4 ? 2 : 0;
        Scalar da = derivative.apply(first);
        Scalar db = derivative.apply(Math.min(first + 1, operands.size() - 1));
        return switch (op) {
            case ADD -> da.add(db);
            case SUB -> da.sub(db);
            case MUL -> da.mul(b).add(a.mul(db));
            case DIV -> da.sub(value.mul(db)).mul(b.reciprocal());
            case MIN -> a.lessThan(b).select(da, db);
            case MAX -> a.greaterThan(b).select(da, db);
            case NEGATE -> da.negate();
            case ABS -> a.lessThan(0).select(da.negate(), da);
            case SQRT -> da.mul(Scalar.of(0.5).div(value.max(1e-18)));
            case FLOOR -> Scalar.ZERO;
            case EXP2 -> da.mul(value.mul(StrictMath.log(2)));
            case LOG2 -> da.mul(a.mul(StrictMath.log(2)).reciprocal());
            case SIN -> da.mul(a.cos());
            case COS -> da.mul(a.sin().negate());
            case ATAN2 ->
                da.mul(b)
                        .sub(db.mul(a))
                        .mul(Vec2.of(a, b).lengthSquared().max(1e-36).reciprocal());
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> new Scalar(Folding.apply(op, a.node, b.node, da.node, db.node));
        };
    }
}
