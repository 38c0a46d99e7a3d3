package dev.lambent.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Loops that run in the compiled program. The Java function that describes the body is called once; its arguments
 * mean nothing outside it. A plain Java loop works too, but makes the program longer with each turn.
 */
@API(status = API.Status.STABLE)
public final class Loop {
    private Loop() {}

    /**
     * Returns the start plus a term for each index from 0 up to, but not including, the count.
     *
     * @param limit the most turns that will be made, whatever the count
     */
    public static <T extends Expr<T>> T sum(Scalar count, int limit, T start, Function<Scalar, T> term) {
        return repeat(count, limit, start, (index, total) -> total.zip(term.apply(index), Scalar::add));
    }

    /**
     * Returns the state after a step for each index from 0 up to, but not including, the count.
     *
     * @param limit the most turns that will be made, whatever the count
     */
    public static <T extends Expr<T>> T repeat(Scalar count, int limit, T start, BiFunction<Scalar, T, T> step) {
        return repeatWhile((index, state) -> index.lessThan(count), limit, start, step);
    }

    /**
     * Returns the state after stepping for as long as a condition on the index and the state holds.
     *
     * @param limit the most turns that will be made, whatever the condition
     */
    public static <T extends Expr<T>> T repeatWhile(
            BiFunction<Scalar, T, Bool> condition, int limit, T start, BiFunction<Scalar, T, T> step) {
        if (limit < 1 || limit > (1 << 24)) {
            throw new IllegalArgumentException("a loop's limit must be from 1 to 2^24, not " + limit);
        }
        Node counter = new Node.Variable(false);
        Scalar index = new Scalar(counter).withoutSlopes();
        T state = start.map(unused -> variable());
        T next = step.apply(index, state);
        if (IntStream.range(0, next.components().size())
                .allMatch(
                        i -> next.components().get(i).node == state.components().get(i).node)) {
            return start;
        }
        List<Node> initial = carried(condition.apply(Scalar.ZERO, start).select(1, 0), start);
        List<Node> following = carried(condition.apply(index.add(1), next).select(1, 0), next);
        Node.Iteration loop = new Node.Iteration(limit, counter, carried(variable(), state), initial, following);
        return start.rebuild(i -> new Scalar(new Node.Result(loop, i + 1)));
    }

    private static Scalar variable() {
        return new Scalar(new Node.Variable(true));
    }

    private static List<Node> carried(Scalar proceed, Expr<?> state) {
        List<Node> nodes = new ArrayList<>(List.of(proceed.node));
        state.components().forEach(component -> nodes.add(component.node));
        return nodes;
    }
}
