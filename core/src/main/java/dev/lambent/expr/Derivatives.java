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
            List<Scalar> operands = node.operands.stream().map(Scalar::new).toList();
            return ChainRule.of(apply.op, operands, value, index -> of(operands.get(index)));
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
}
