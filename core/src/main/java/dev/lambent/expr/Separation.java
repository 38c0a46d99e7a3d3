package dev.lambent.expr;

import dev.lambent.program.Op;
import dev.lambent.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A colour written as a sum of terms, each a coefficient times a basis. Only the bases depend on some directions. Whatever
 * enters the colour linearly, such as a diffuse colour with its map, is in the coefficients; whatever shapes a basis, such as
 * a roughness, is in no coefficient.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Separation {
    /** A product that would expand to more terms stays whole. */
    private static final int MOST_TERMS = 24;

    /** A chain of sums that is longer stays whole, which bounds the stack. */
    private static final int DEEPEST = 200;

    private static final Node ONE = Scalar.ONE.node;
    private static final Node ZERO = Scalar.ZERO.node;

    /**
     * One term.
     *
     * @param channel 0 for red, 1 for green, 2 for blue
     * @param coefficient what does not depend on the directions
     * @param basis the rest, with all constant factors
     */
    public record Term(int channel, Scalar coefficient, Scalar basis) {}

    private final Set<Node> opaque = new HashSet<>();
    private final Set<Node> shaping = new LinkedHashSet<>();
    private final Set<Node> read = new HashSet<>();
    private final Set<String> uniforms = new TreeSet<>();
    private final Set<Node> dependent = new HashSet<>();

    /** By node, the basis that each product of independent factors multiplies. */
    private final Map<Node, Map<List<Node>, Node>> expanded = new HashMap<>();

    private final List<Term> terms = new ArrayList<>();
    private boolean readsInputs;

    /**
     * Separates a colour. The values that are named must be distinct nodes, as {@link Expr#withoutSlopes()} makes them.
     *
     * @param directions what the bases are functions of
     * @param parameters values that vary over a surface, and that are not looked into
     */
    public Separation(Vec3 color, List<Scalar> directions, List<Scalar> parameters) {
        Stream.concat(directions.stream(), parameters.stream()).forEach(value -> opaque.add(value.node));
        directions.forEach(direction -> shaping.add(direction.node));
        List<Node> all = Rewriting.postOrder(nodes(color.components()), opaque::contains);
        // A value that shapes one basis belongs to the bases wherever else it appears, which may draw in others.
        for (int known = -1; known < shaping.size() + uniforms.size(); ) {
            known = shaping.size() + uniforms.size();
            markDependent(all);
            separate(color);
            findLeaves();
        }
    }

    private static List<Node> nodes(List<Scalar> values) {
        return values.stream().map(value -> value.node).toList();
    }

    private void markDependent(List<Node> all) {
        for (Node node : all) {
            if (shaping.contains(node)
                    || (node instanceof Node.Uniform uniform && uniforms.contains(uniform.name))
                    || (!opaque.contains(node) && Rewriting.reads(node).stream().anyMatch(dependent::contains))) {
                dependent.add(node);
            }
        }
    }

    private void separate(Vec3 color) {
        expanded.clear();
        terms.clear();
        for (int channel = 0; channel < 3; channel++) {
            for (Map.Entry<List<Node>, Node> term :
                    expand(color.components().get(channel).node, 0).entrySet()) {
                Node coefficient = term.getKey().stream().reduce(ONE, (a, b) -> Folding.apply(Op.MUL, a, b));
                terms.add(new Term(channel, new Scalar(coefficient), new Scalar(term.getValue())));
            }
        }
    }

    private void findLeaves() {
        read.clear();
        for (Node node :
                Rewriting.postOrder(nodes(terms.stream().map(Term::basis).toList()), opaque::contains)) {
            if (opaque.contains(node)) {
                shaping.add(node);
                read.add(node);
            } else if (node instanceof Node.Uniform uniform) {
                uniforms.add(uniform.name);
            }
            readsInputs |= node instanceof Node.Varying;
        }
    }

    private Map<List<Node>, Node> expand(Node node, int depth) {
        Map<List<Node>, Node> sum = expanded.get(node);
        if (sum == null) {
            sum = node instanceof Node.Apply apply && depth < DEEPEST ? expandOperation(apply, depth + 1) : whole(node);
            sum = sum.size() > MOST_TERMS ? whole(node) : sum;
            expanded.put(node, sum);
        }
        return sum;
    }

    private Map<List<Node>, Node> whole(Node node) {
        if (node instanceof Node.Constant constant) {
            return constant.value == 0 ? Map.of() : Map.of(List.of(), node);
        }
        return dependent.contains(node) ? Map.of(List.of(), node) : Map.of(List.of(node), ONE);
    }

    private Map<List<Node>, Node> expandOperation(Node.Apply node, int depth) {
        List<Node> operands = node.operands;
        Node first = operands.get(0);
        Node last = operands.get(operands.size() - 1);
        // A product of independent values is opened too, so that its constants reach the basis and give that its true
        // size.
        if (node.op == Op.MUL) {
            return product(expand(first, depth), expand(last, depth));
        }
        if (node.op == Op.DIV) {
            return dependent.contains(last) || last instanceof Node.Constant
                    ? mapped(expand(first, depth), basis -> Folding.apply(Op.DIV, basis, last))
                    : product(expand(first, depth), whole(Folding.apply(Op.DIV, ONE, last)));
        }
        if (!dependent.contains(node)) {
            return whole(node);
        }
        return switch (node.op) {
            case ADD -> sum(expand(first, depth), expand(last, depth));
            case SUB -> sum(expand(first, depth), negated(expand(last, depth)));
            case NEGATE -> negated(expand(first, depth));
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> sum(branch(node, true, depth), branch(node, false, depth));
            default -> whole(node);
        };
    }

    private Map<List<Node>, Node> branch(Node.Apply choice, boolean taken, int depth) {
        Node a = choice.operands.get(0);
        Node b = choice.operands.get(1);
        UnaryOperator<Node> only = value -> Folding.apply(choice.op, a, b, taken ? value : ZERO, taken ? ZERO : value);
        Map<List<Node>, Node> value = expand(choice.operands.get(taken ? 2 : 3), depth);
        return dependent.contains(a) || dependent.contains(b)
                ? mapped(value, only)
                : product(value, whole(only.apply(ONE)));
    }

    private static Map<List<Node>, Node> negated(Map<List<Node>, Node> terms) {
        return mapped(terms, basis -> Folding.apply(Op.NEGATE, basis));
    }

    private static Map<List<Node>, Node> mapped(Map<List<Node>, Node> terms, UnaryOperator<Node> change) {
        Map<List<Node>, Node> result = new LinkedHashMap<>(terms);
        result.replaceAll((factors, basis) -> change.apply(basis));
        return result;
    }

    private static Map<List<Node>, Node> sum(Map<List<Node>, Node> first, Map<List<Node>, Node> second) {
        Map<List<Node>, Node> result = new LinkedHashMap<>(first);
        second.forEach((factors, basis) -> result.merge(factors, basis, (a, b) -> Folding.apply(Op.ADD, a, b)));
        return result;
    }

    private static Map<List<Node>, Node> product(Map<List<Node>, Node> first, Map<List<Node>, Node> second) {
        Map<List<Node>, Node> result = new LinkedHashMap<>();
        first.forEach((leftFactors, left) -> second.forEach((rightFactors, right) -> result.merge(
                Stream.concat(leftFactors.stream(), rightFactors.stream())
                        .sorted(Comparator.comparingLong(factor -> factor.born))
                        .toList(),
                Folding.apply(Op.MUL, left, right),
                (a, b) -> Folding.apply(Op.ADD, a, b))));
        return result;
    }

    /** Returns the terms. */
    public List<Term> terms() {
        return Collections.unmodifiableList(terms);
    }

    /** Returns whether a basis reads one of the directions or parameters. */
    public boolean isRead(Scalar value) {
        return read.contains(value.node);
    }

    /** Returns the names of the uniforms that the bases read. */
    public Set<String> uniforms() {
        return Collections.unmodifiableSet(uniforms);
    }

    /** Returns whether a basis reads anything else that varies over the surface, such as the position. */
    public boolean readsInputs() {
        return readsInputs;
    }

    /**
     * Returns the program of the terms' bases, with each uniform as a constant.
     *
     * @param replacements what stands for each direction and parameter that is read
     */
    public Program bases(Map<Scalar, Scalar> replacements, ToDoubleFunction<String> uniformValues) {
        Map<Node, Node> given = new HashMap<>();
        replacements.forEach((value, other) -> given.put(value.node, other.node));
        List<Node> bases = Rewriting.substitute(
                nodes(terms.stream().map(Term::basis).toList()),
                node -> node instanceof Node.Uniform uniform
                        ? Scalar.of(uniformValues.applyAsDouble(uniform.name)).node
                        : given.get(node));
        return Programs.of(bases.stream().map(Scalar::new).toList());
    }

    /** Returns whether a value may differ from pixel to pixel. */
    public static boolean varies(Scalar value) {
        return value.node.varies;
    }
}
