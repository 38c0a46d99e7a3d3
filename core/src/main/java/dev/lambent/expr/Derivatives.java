package dev.lambent.expr;

import static java.util.Objects.requireNonNull;

import dev.lambent.program.Input;
import dev.lambent.program.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Differentiates a graph along one screen axis by the chain rule, down to the slopes of the inputs. */
final class Derivatives {
    private final Input.Form axis;
    private final IdentityHashMap<Node, Scalar> known = new IdentityHashMap<>();

    Derivatives(Input.Form axis) {
        this.axis = axis;
    }

    /** Walks with a stack of its own, because a long Java loop in a plugin makes a very deep graph. */
    Scalar of(Scalar value) {
        Deque<Node> pending = new ArrayDeque<>(List.of(value.node));
        while (!known.containsKey(value.node)) {
            Node node = pending.getFirst();
            int waiting = pending.size();
            for (Node operand : differentiated(node)) {
                if (!known.containsKey(operand)) {
                    pending.push(operand);
                }
            }
            if (pending.size() == waiting) {
                pending.pop();
                if (!known.containsKey(node)) {
                    known.put(node, derive(new Scalar(node)));
                }
            }
        }
        return requireNonNull(known.get(value.node));
    }

    /** Returns the operands whose slopes a node's own depends on. The others may come from a loop. */
    private static List<Node> differentiated(Node node) {
        if (node instanceof Node.Apply apply && apply.op != Op.FLOOR) {
            return apply.op.arity() == 4 ? node.operands.subList(2, 4) : node.operands;
        }
        return node instanceof Node.TextureRead read && read.interpolated ? node.operands.subList(0, 2) : List.of();
    }

    private Scalar derive(Scalar value) {
        Node node = value.node;
        if (node instanceof Node.Varying varying && varying.input.form() == Input.Form.VALUE) {
            return new Scalar(new Node.Varying(new Input(varying.input.name(), varying.input.component(), axis)));
        }
        if (node instanceof Node.Sloped sloped) {
            return new Scalar(axis == Input.Form.DX ? sloped.dx : sloped.dy);
        }
        if (node instanceof Node.Apply apply) {
            return arithmetic(apply, value);
        }
        if (node instanceof Node.TextureRead read && read.interpolated) {
            return difference(read, value);
        }
        if (node instanceof Node.Variable || node instanceof Node.Result) {
            throw new IllegalArgumentException("dx() and dy() cannot follow a value through a loop; use withSlopes()");
        }
        return Scalar.ZERO;
    }

    /** A texture has no formula, so it is read again one pixel on. */
    private Scalar difference(Node.TextureRead read, Scalar value) {
        Scalar x = new Scalar(read.operands.get(0));
        Scalar y = new Scalar(read.operands.get(1));
        List<Node> moved = List.of(x.add(of(x)).node, y.add(of(y)).node, read.operands.get(2));
        return new Scalar(new Node.TextureRead(read.slot, true, read.channel, moved)).sub(value);
    }

    private Scalar arithmetic(Node.Apply node, Scalar value) {
        Scalar a = new Scalar(node.operands.get(0));
        Scalar b = new Scalar(node.operands.get(Math.min(1, node.operands.size() - 1)));
        return switch (node.op) {
            case ADD -> of(a).add(of(b));
            case SUB -> of(a).sub(of(b));
            case MUL -> of(a).mul(b).add(a.mul(of(b)));
            case DIV -> of(a).sub(value.mul(of(b))).mul(b.reciprocal());
            case MIN -> a.lessThan(b).select(of(a), of(b));
            case MAX -> a.greaterThan(b).select(of(a), of(b));
            case NEGATE -> of(a).negate();
            case ABS -> a.lessThan(0).select(of(a).negate(), of(a));
            case SQRT -> of(a).mul(Scalar.of(0.5).div(value.max(1e-18)));
            case FLOOR -> Scalar.ZERO;
            case EXP2 -> of(a).mul(value.mul(StrictMath.log(2)));
            case LOG2 -> of(a).mul(a.mul(StrictMath.log(2)).reciprocal());
            case SIN -> of(a).mul(a.cos());
            case COS -> of(a).mul(a.sin().negate());
            case ATAN2 ->
                of(a).mul(b)
                        .sub(of(b).mul(a))
                        .mul(Vec2.of(a, b).lengthSquared().max(1e-36).reciprocal());
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> {
                Scalar yes = of(new Scalar(node.operands.get(2)));
                Scalar no = of(new Scalar(node.operands.get(3)));
                yield new Scalar(Folding.apply(node.op, a.node, b.node, yes.node, no.node));
            }
        };
    }
}
