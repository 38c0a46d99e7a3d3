package dev.lambent.expr;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks and rewrites expression graphs. Nodes compare by identity, and the walks keep stacks of their own. */
final class Rewriting {
    private Rewriting() {}

    /** Returns all that a node reads, which for a loop includes its body. */
    static List<Node> reads(Node node) {
        return node instanceof Node.Iteration loop
                ? Stream.concat(loop.operands.stream(), loop.next.stream()).toList()
                : node.operands;
    }

    /** Returns the nodes under some roots, each after all that it reads. The walk does not look into a leaf. */
    static List<Node> postOrder(Collection<Node> roots, Predicate<Node> isLeaf) {
        Set<Node> done = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Node node = pending.peek();
            int waiting = pending.size();
            if (!done.contains(node) && !isLeaf.test(node)) {
                reads(node).stream().filter(read -> !done.contains(read)).forEach(pending::push);
            }
            if (pending.size() == waiting) {
                done.add(pending.pop());
            }
        }
        return List.copyOf(done);
    }

    /** Returns some roots with other nodes in the place of those that a function knows, folded anew. */
    static List<Node> substitute(List<Node> roots, Function<Node, @Nullable Node> replacement) {
        Map<Node, Node> copies = new HashMap<>();
        for (Node node : postOrder(roots, each -> replacement.apply(each) != null)) {
            Node given = replacement.apply(node);
            copies.put(node, given != null ? given : copy(node, copies));
        }
        return roots.stream().map(copies::get).toList();
    }

    private static Node copy(Node node, Map<Node, Node> copies) {
        List<Node> operands = node.operands.stream().map(copies::get).toList();
        if (node instanceof Node.Apply apply) {
            return Folding.apply(apply.op, operands.toArray(Node[]::new));
        }
        if (node instanceof Node.TableRead read) {
            return new Node.TableRead(read.table, operands.get(0));
        }
        if (node instanceof Node.TextureRead read) {
            return new Node.TextureRead(read.slot, read.interpolated, read.channel, operands);
        }
        if (node instanceof Node.Iteration loop) {
            return new Node.Iteration(
                    loop.limit,
                    loop.counter,
                    loop.variables,
                    operands,
                    loop.next.stream().map(copies::get).toList());
        }
        if (node instanceof Node.Result result) {
            return new Node.Result((Node.Iteration) operands.get(0), result.index);
        }
        return node instanceof Node.Sloped ? operands.get(0) : node;
    }
}
