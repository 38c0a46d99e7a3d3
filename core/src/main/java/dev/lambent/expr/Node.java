package dev.lambent.expr;

import dev.lambent.internal.Authorship;
import dev.lambent.program.Input;
import dev.lambent.program.Op;
import dev.lambent.program.TextureSlot;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One vertex of an expression graph. Nodes compare by identity; equal ones are merged when a program is made. */
abstract sealed class Node {
    private static final AtomicLong CLOCK = new AtomicLong();

    /** Programs list their steps in the order in which the plugin wrote them, which keeps values short-lived. */
    final long born = CLOCK.incrementAndGet();

    final List<Node> operands;

    /** Whether it may differ from pixel to pixel, rather than only from draw to draw or between a loop's turns. */
    final boolean varies;

    /** What formulas call it. */
    @Nullable
    String label;

    /** The plugin that recorded it, if it can be the first value that is not finite. */
    @Nullable
    String author;

    /** The anisotropic read that may stand for it. A copy of the node has none. */
    @Nullable
    Hint hint;

    /** See {@link dev.lambent.program.AnisotropicHint}. */
    record Hint(TextureSlot slot, int channel, List<Node> footprint) {}

    Node(List<Node> operands, boolean varies) {
        this.operands = operands;
        this.varies = varies;
    }

    Node(List<Node> operands) {
        this(operands, anyVaries(operands));
    }

    /** Returns the plugin and the line that are running. */
    static String site() {
        return Authorship.current().map(Authorship.Author::site).orElse("Lambent");
    }

    private static boolean anyVaries(List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).varies) {
                return true;
            }
        }
        return false;
    }

    static final class Constant extends Node {
        final float value;

        Constant(float value) {
            super(List.of());
            this.value = value;
            if (!Float.isFinite(value)) {
                author = site() + " uses a constant";
            }
        }
    }

    static final class Varying extends Node {
        final Input input;

        Varying(Input input) {
            super(List.of(), true);
            this.input = input;
        }
    }

    static final class Uniform extends Node {
        final String name;

        Uniform(String name) {
            super(List.of());
            this.name = name;
        }
    }

    static final class Apply extends Node {
        final Op op;

        Apply(Op op, List<Node> operands) {
            super(operands);
            this.op = op;
            // Only these fail often enough to be worth finding the line.
            boolean risky = op == Op.DIV || op == Op.SQRT || op == Op.LOG2 || op == Op.EXP2;
            author = Authorship.current()
                    .map(risky ? Authorship.Author::site : Authorship.Author::title)
                    .orElse(null);
        }
    }

    static final class TableRead extends Node {
        final String table;

        TableRead(String table, Node index) {
            super(List.of(index));
            this.table = table;
            author = site();
        }
    }

    /** One channel of a texture read at x, y and level. */
    static final class TextureRead extends Node {
        final TextureSlot slot;
        final boolean interpolated;
        final int channel;

        TextureRead(TextureSlot slot, boolean interpolated, int channel, List<Node> operands) {
            super(operands, true);
            this.slot = slot;
            this.interpolated = interpolated;
            this.channel = channel;
            author = site();
        }
    }

    /** A value whose screen slopes are stated rather than derived. */
    static final class Sloped extends Node {
        final Node dx;
        final Node dy;

        Sloped(Node value, Node dx, Node dy) {
            super(List.of(value));
            this.dx = dx;
            this.dy = dy;
        }
    }

    /** A loop's counter or carried value, seen from inside. */
    static final class Variable extends Node {
        Variable(boolean carried) {
            super(List.of(), carried);
        }
    }

    /** A whole loop. Its operands are the initial values; the first carried value says whether to go on. */
    static final class Iteration extends Node {
        final int limit;
        final Node counter;
        final List<Node> variables;
        final List<Node> next;

        Iteration(int limit, Node counter, List<Node> variables, List<Node> initial, List<Node> next) {
            super(initial, true);
            this.limit = limit;
            this.counter = counter;
            this.variables = variables;
            this.next = next;
        }
    }

    /** A carried value after its loop has ended. */
    static final class Result extends Node {
        final int index;

        Result(Iteration loop, int index) {
            super(List.of(loop));
            this.index = index;
        }
    }
}
