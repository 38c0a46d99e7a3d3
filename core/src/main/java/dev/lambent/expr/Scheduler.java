package dev.lambent.expr;

import static java.util.Objects.requireNonNull;

import dev.lambent.program.AnisotropicHint;
import dev.lambent.program.Input;
import dev.lambent.program.Op;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lists a graph as statements: merges equal nodes, and puts each outside every loop that it does not depend on. */
final class Scheduler {
    private static final int MAX_NESTING = 30;

    private final IdentityHashMap<Node, Entry> visited = new IdentityHashMap<>();
    private final Map<Statement, Entry> merged = new HashMap<>();
    private final List<Block> open = new ArrayList<>(List.of(new Block(0)));
    private final Map<Input, Integer> inputs = new LinkedHashMap<>();
    private final Map<String, Integer> uniforms = new LinkedHashMap<>();
    private final Map<String, Integer> tables = new LinkedHashMap<>();
    private final Map<TextureSlot, Integer> textures = new LinkedHashMap<>();
    private final Map<Integer, String> authors = new HashMap<>();
    private final Set<AnisotropicHint> hints = new LinkedHashSet<>();
    private int values;

    /** The whole program, or the body of one loop. */
    private static final class Block {
        final int depth;
        final List<Entry> entries = new ArrayList<>();

        /** One bit for the depth of each block whose values this one reads. */
        int reads = 1;

        boolean closed;

        Block(int depth) {
            this.depth = depth;
        }

        List<Statement> statements() {
            entries.sort(Comparator.comparingLong(entry -> entry.born));
            return entries.stream()
                    .map(entry -> requireNonNull(entry.statement))
                    .toList();
        }
    }

    /** A numbered value and the block that defines it. */
    private static final class Entry {
        final int id;
        final Block block;

        @Nullable
        Statement statement;

        long born;

        Entry(int id, Block block) {
            this.id = id;
            this.block = block;
        }
    }

    Program schedule(List<Scalar> outputs) {
        Program.Builder program = Program.builder();
        for (Scalar output : outputs) {
            program.output(visit(output.node).id);
        }
        return program.body(open.get(0).statements(), values)
                .inputs(inputs.keySet())
                .uniforms(uniforms.keySet())
                .tables(tables.keySet())
                .textures(textures.keySet())
                .authors(authors)
                .hints(hints)
                .build();
    }

    /** Walks with a stack of its own, because a long Java loop in a plugin makes a very deep graph. */
    private Entry visit(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.peek();
            int waiting = pending.size();
            if (!visited.containsKey(node)) {
                for (Node operand : node.operands) {
                    if (!visited.containsKey(operand)) {
                        pending.push(operand);
                    }
                }
                if (pending.size() > waiting) {
                    continue;
                }
                visited.put(node, define(node));
                if (node.hint != null) {
                    noteHint(entry(node).id, node.hint);
                }
            }
            pending.pop();
        }
        return entry(root);
    }

    private void noteHint(int value, Node.Hint hint) {
        List<Integer> footprint =
                hint.footprint().stream().map(node -> visit(node).id).toList();
        hints.add(new AnisotropicHint(value, slot(textures, hint.slot()), hint.channel(), footprint));
    }

    private Entry entry(Node node) {
        Entry entry = visited.get(node);
        if (entry == null || entry.block.closed) {
            throw escaped();
        }
        return entry;
    }

    private static IllegalArgumentException escaped() {
        return new IllegalArgumentException("a value from inside a loop is used outside it");
    }

    private Entry define(Node node) {
        if (node instanceof Node.Constant constant) {
            return share(node, 1, id -> new Statement.Constant(id, constant.value));
        }
        if (node instanceof Node.Varying varying) {
            return share(node, 1, id -> new Statement.ReadInput(id, slot(inputs, varying.input)));
        }
        if (node instanceof Node.Uniform uniform) {
            return share(node, 1, id -> new Statement.ReadUniform(id, slot(uniforms, uniform.name)));
        }
        if (node instanceof Node.Sloped) {
            return entry(node.operands.get(0));
        }
        List<Integer> operands = new ArrayList<>();
        node.operands.forEach(operand -> operands.add(entry(operand).id));
        if (node instanceof Node.Apply apply) {
            return share(node, 1, id -> compute(id, apply.op, operands));
        }
        if (node instanceof Node.TableRead read) {
            return share(node, 1, id -> new Statement.ReadTable(id, slot(tables, read.table), operands.get(0)));
        }
        if (node instanceof Node.TextureRead read) {
            int slot = slot(textures, read.slot);
            Entry red = share(node, 4, id -> new Statement.ReadTexture(id, slot, read.interpolated, operands));
            return new Entry(red.id + read.channel, red.block);
        }
        if (node instanceof Node.Iteration loop) {
            return loop(loop, operands);
        }
        if (node instanceof Node.Result result) {
            return new Entry(operands.get(0) + result.index, entry(node.operands.get(0)).block);
        }
        throw escaped();
    }

    /** Sorts the operands where their order does not matter, so that equal statements are found. */
    static Statement compute(int id, Op op, List<Integer> operands) {
        if (op == Op.ADD || op == Op.MUL) {
            Collections.sort(operands);
        }
        return new Statement.Compute(id, op, operands);
    }

    private static <K> int slot(Map<K, Integer> slots, K key) {
        slots.putIfAbsent(key, slots.size());
        return requireNonNull(slots.get(key));
    }

    private Entry share(Node node, int width, IntFunction<Statement> statement) {
        Statement key = statement.apply(-1);
        long born = node.operands.isEmpty() ? 0 : node.born;
        Entry entry = merged.get(key);
        if (entry == null) {
            entry = place(statement.apply(values), width, depths(node.operands), born);
            merged.put(key, entry);
            for (int i = 0; i < width && node.author != null; i++) {
                authors.put(entry.id + i, node.author);
            }
        }
        entry.born = Math.min(entry.born, born);
        return entry;
    }

    private int depths(List<Node> nodes) {
        int depths = 1;
        for (Node node : nodes) {
            depths |= 1 << entry(node).block.depth;
        }
        return depths;
    }

    private Entry place(Statement statement, int width, int reads, long born) {
        Block block = open.get(31 - Integer.numberOfLeadingZeros(reads));
        block.reads |= reads;
        Entry entry = new Entry(values, block);
        values += width;
        entry.statement = statement;
        entry.born = born;
        block.entries.add(entry);
        return entry;
    }

    private Entry loop(Node.Iteration loop, List<Integer> initial) {
        Block body = new Block(open.size());
        if (body.depth > MAX_NESTING) {
            throw new IllegalArgumentException("loops are nested more than " + MAX_NESTING + " deep");
        }
        open.add(body);
        int counter = values++;
        visited.put(loop.counter, new Entry(counter, body));
        for (Node variable : loop.variables) {
            visited.put(variable, new Entry(values++, body));
        }
        List<Integer> next = loop.next.stream().map(node -> visit(node).id).toList();
        int reads = (body.reads | depths(loop.next) | depths(loop.operands)) & ~(1 << body.depth);
        body.closed = true;
        open.remove(body.depth);
        List<Statement.Carried> carried = new ArrayList<>();
        for (int i = 0; i < next.size(); i++) {
            carried.add(new Statement.Carried(counter + 1 + i, initial.get(i), next.get(i), values + i));
        }
        Statement.Repeat repeat = new Statement.Repeat(counter, loop.limit, carried, body.statements());
        Entry entry =
                merged.computeIfAbsent(LoopKey.of(repeat), unused -> place(repeat, carried.size(), reads, loop.born));
        entry.born = Math.min(entry.born, loop.born);
        return entry;
    }
}
