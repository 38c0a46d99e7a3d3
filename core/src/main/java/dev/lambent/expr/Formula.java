package dev.lambent.expr;

import static java.util.Objects.requireNonNull;

import dev.lambent.internal.Numbers;
import dev.lambent.program.Input;
import dev.lambent.program.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a graph in infix notation. What is long or used twice is defined after "where", so the text stays linear. */
final class Formula {
    private static final int LONGEST_TERM = 160;
    private static final int LONGEST_REPEATED = 12;
    private static final int MOST_DEFINITIONS = 40;

    private enum Binding {
        CHOICE,
        SUM,
        PRODUCT,
        ATOM
    }

    private record Term(String text, Binding binding) {
        String atLeast(Binding needed) {
            return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
        }
    }

    private final Map<Node, Term> terms = new HashMap<>();
    private final List<String> definitions = new ArrayList<>();
    private int variables;

    private Formula() {}

    static String of(List<Scalar> components) {
        return new Formula()
                .print(components.stream().map(component -> component.node).toList());
    }

    private String print(List<Node> roots) {
        List<Node> nodes = Rewriting.postOrder(roots, node -> isAbridged(node, roots));
        Map<Node, Integer> uses = new HashMap<>();
        nodes.stream()
                .filter(node -> !isAbridged(node, roots))
                .forEach(node -> Rewriting.reads(node).forEach(read -> uses.merge(read, 1, Integer::sum)));
        roots.forEach(root -> uses.merge(root, 1, Integer::sum));
        for (Node node : nodes) {
            Term term = isAbridged(node, roots) ? atom(requireNonNull(node.label)) : term(node);
            boolean repeated = uses.getOrDefault(node, 0) > 1 && !node.operands.isEmpty() && !isAbridged(node, roots);
            if (term.text.length() > (repeated ? LONGEST_REPEATED : LONGEST_TERM)) {
                String name = "t" + (definitions.size() + 1);
                definitions.add(0, name + " = " + term.text);
                term = atom(name);
            }
            terms.put(node, term);
        }
        String value = roots.size() == 1 ? list(roots) : "(" + list(roots) + ")";
        String where = definitions.stream().limit(MOST_DEFINITIONS).collect(Collectors.joining("; "));
        return definitions.isEmpty()
                ? value
                : value + " where " + where + (definitions.size() > MOST_DEFINITIONS ? "; ..." : "");
    }

    /** A value that has a name is spelled out only where it is itself the one that is printed. */
    private static boolean isAbridged(Node node, List<Node> roots) {
        return node.label != null && (node.operands.isEmpty() || !roots.contains(node));
    }

    private static Term atom(String text) {
        return new Term(text, Binding.ATOM);
    }

    private Term known(Node node) {
        // A loop's body need not read its counter, or each value that it carries.
        return node instanceof Node.Variable
                ? terms.computeIfAbsent(node, unused -> atom("v" + ++variables))
                : requireNonNull(terms.get(node));
    }

    private String list(List<Node> nodes) {
        return nodes.stream().map(node -> known(node).text).collect(Collectors.joining(", "));
    }

    private Term term(Node node) {
        if (node instanceof Node.Constant constant) {
            return new Term(Numbers.formatFloat(constant.value), constant.value < 0 ? Binding.SUM : Binding.ATOM);
        } else if (node instanceof Node.Varying varying) {
            String name = varying.input.name() + "[" + varying.input.component() + "]";
            Input.Form form = varying.input.form();
            return atom(form == Input.Form.VALUE ? name : form.name().toLowerCase(Locale.ROOT) + "(" + name + ")");
        } else if (node instanceof Node.Uniform uniform) {
            return atom(uniform.name.replace("#", "").replaceFirst("\\.(\\d+)$", "[$1]"));
        } else if (node instanceof Node.Apply apply) {
            return arithmetic(apply.op, node.operands);
        } else if (node instanceof Node.TableRead read) {
            return atom(read.table.replace("#", "") + "[" + list(node.operands) + "]");
        } else if (node instanceof Node.TextureRead read) {
            return atom(
                    read.slot.name().replace("#", "") + "(" + list(node.operands) + ")." + "rgba".charAt(read.channel));
        } else if (node instanceof Node.Iteration loop) {
            return atom("loop(" + known(loop.counter).text + ": (" + list(loop.variables) + ") from ("
                    + list(loop.operands) + ") by (" + list(loop.next) + "))");
        } else if (node instanceof Node.Result result) {
            return atom(list(node.operands) + "[" + result.index + "]");
        }
        return known(node instanceof Node.Sloped ? node.operands.get(0) : node);
    }

    private Term arithmetic(Op op, List<Node> operands) {
        Term a = known(operands.get(0));
        Term b = known(operands.get(Math.min(1, operands.size() - 1)));
        return switch (op) {
            case ADD -> infix(a, " + ", b, Binding.SUM, Binding.SUM);
            case SUB -> infix(a, " - ", b, Binding.SUM, Binding.PRODUCT);
            case MUL -> infix(a, " * ", b, Binding.PRODUCT, Binding.PRODUCT);
            case DIV -> infix(a, " / ", b, Binding.PRODUCT, Binding.ATOM);
            case NEGATE -> new Term("-" + a.atLeast(Binding.PRODUCT), Binding.SUM);
            case IF_LESS -> choice(infix(a, " < ", b, Binding.SUM, Binding.SUM), operands);
            case IF_AT_MOST -> choice(infix(a, " <= ", b, Binding.SUM, Binding.SUM), operands);
            case IF_EQUAL -> choice(infix(a, " == ", b, Binding.SUM, Binding.SUM), operands);
            default -> atom(op.name().toLowerCase(Locale.ROOT) + "(" + list(operands) + ")");
        };
    }

    private static Term infix(Term left, String sign, Term right, Binding own, Binding ofRight) {
        return new Term(left.atLeast(own) + sign + right.atLeast(ofRight), own);
    }

    private Term choice(Term condition, List<Node> operands) {
        return new Term(
                condition.text + " ? " + known(operands.get(2)).atLeast(Binding.SUM) + " : "
                        + known(operands.get(3)).text,
                Binding.CHOICE);
    }
}
