package dev.lambent.expr;

import static java.util.Objects.requireNonNull;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Statement;
import dev.lambent.program.TextureSlot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Differentiates a program by its uniforms, in forward mode. The result is a program like any other. At a kink it follows
 * the branch that is taken, and a jump, such as a floor, an entry of a table or a loop's count of turns, counts as flat.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Gradients {
    private final BoundProgram bound;
    private final List<String> variables;
    private final Map<Integer, Dual> duals = new HashMap<>();

    /** A value, and by the index of the variable those of its derivatives that are not always zero. */
    private record Dual(Scalar value, SortedMap<Integer, Scalar> partials) {
        Dual(Scalar value) {
            this(value, new TreeMap<>());
        }

        Scalar partial(int variable) {
            return partials.getOrDefault(variable, Scalar.ZERO);
        }
    }

    private Gradients(BoundProgram bound, List<String> variables) {
        this.bound = bound;
        this.variables = List.copyOf(variables);
    }

    /**
     * Returns a program that gives all the outputs, then their derivatives by the first uniform, then by the next, and so
     * on. A uniform that the program does not read has derivatives of 0.
     */
    public static BoundProgram of(BoundProgram program, List<String> uniforms) {
        Gradients gradients = new Gradients(program, uniforms);
        gradients.new Steps().run(program.program().body());
        List<Dual> results = gradients.duals(program.program().outputs());
        List<Scalar> outputs = new ArrayList<>(results.stream().map(Dual::value).toList());
        for (int variable = 0; variable < uniforms.size(); variable++) {
            for (Dual result : results) {
                outputs.add(result.partial(variable));
            }
        }
        return Programs.of(outputs).bind(program.bindings());
    }

    private Dual dual(int id) {
        return requireNonNull(duals.get(id));
    }

    private List<Dual> duals(List<Integer> ids) {
        return ids.stream().map(this::dual).toList();
    }

    /** Returns a value with the derivatives that a rule gives, for each variable that some operand depends on. */
    private static Dual derived(Scalar value, List<Dual> operands, IntFunction<Scalar> rule) {
        Dual result = new Dual(value);
        operands.stream()
                .flatMap(operand -> operand.partials.keySet().stream())
                .distinct()
                .forEach(variable -> {
                    Scalar partial = rule.apply(variable);
                    if (!(partial.node instanceof Node.Constant constant && constant.value == 0)) {
                        result.partials.put(variable, partial);
                    }
                });
        return result;
    }

    private final class Steps implements Statement.Visitor {
        void run(List<Statement> statements) {
            statements.forEach(statement -> statement.accept(this));
        }

        @Override
        public void constant(Statement.Constant constant) {
            duals.put(constant.id(), new Dual(new Scalar(new Node.Constant(constant.value()))));
        }

        @Override
        public void input(Statement.ReadInput read) {
            duals.put(
                    read.id(),
                    new Dual(
                            new Scalar(new Node.Varying(bound.program().inputs().get(read.slot())))));
        }

        @Override
        public void uniform(Statement.ReadUniform read) {
            String name = bound.program().uniforms().get(read.slot());
            Dual dual = new Dual(Programs.uniform(name));
            IntStream.range(0, variables.size())
                    .filter(variable -> variables.get(variable).equals(name))
                    .forEach(variable -> dual.partials.put(variable, Scalar.ONE));
            duals.put(read.id(), dual);
        }

        @Override
        public void compute(Statement.Compute compute) {
            List<Dual> operands = duals(compute.operands());
            List<Scalar> values = operands.stream().map(Dual::value).toList();
            Scalar value = new Scalar(Folding.apply(
                    compute.op(), values.stream().map(each -> each.node).toArray(Node[]::new)));
            duals.put(
                    compute.id(),
                    derived(
                            value,
                            operands,
                            variable -> ChainRule.of(
                                    compute.op(),
                                    values,
                                    value,
                                    index -> operands.get(index).partial(variable))));
        }

        @Override
        public void table(Statement.ReadTable read) {
            duals.put(
                    read.id(),
                    new Dual(Programs.table(bound.program().tables().get(read.slot()), dual(read.index()).value)));
        }

        @Override
        public void texture(Statement.ReadTexture read) {
            TextureSlot slot = bound.program().textures().get(read.slot());
            List<Dual> operands = duals(read.operands());
            Vec3 at = Vec3.generate(axis -> operands.get(axis).value);
            List<Node> nodes = at.components().stream().map(value -> value.node).toList();
            for (int channel = 0; channel < 4; channel++) {
                Scalar value = new Scalar(new Node.TextureRead(slot, read.interpolated(), channel, nodes));
                Vec3 slopes = read.interpolated()
                        ? new TextureSlopes(
                                        slot,
                                        bound.texture(read.slot()).levels().size(),
                                        channel)
                                .at(at)
                        : Vec3.ZERO;
                duals.put(
                        read.id() + channel,
                        derived(
                                value,
                                operands,
                                variable -> slopes.dot(
                                        Vec3.generate(axis -> operands.get(axis).partial(variable)))));
            }
        }

        /** Derivatives are carried beside the values. The body is read again until no more of them turn up. */
        @Override
        public void repeat(Statement.Repeat loop) {
            List<Dual> initial = duals(
                    loop.carried().stream().map(Statement.Carried::initial).toList());
            List<Set<Integer>> active = initial.stream()
                    .<Set<Integer>>map(dual -> new TreeSet<>(dual.partials.keySet()))
                    .toList();
            Node counter = new Node.Variable(false);
            duals.put(loop.counter(), new Dual(new Scalar(counter)));
            List<Dual> state;
            List<Dual> next;
            boolean grew;
            do {
                state = unflatten(active, index -> new Node.Variable(true));
                for (int i = 0; i < state.size(); i++) {
                    duals.put(loop.carried().get(i).variable(), state.get(i));
                }
                run(loop.body());
                next = duals(
                        loop.carried().stream().map(Statement.Carried::next).toList());
                grew = false;
                for (int i = 0; i < next.size(); i++) {
                    grew |= active.get(i).addAll(next.get(i).partials.keySet());
                }
            } while (grew);
            Node.Iteration iteration = new Node.Iteration(
                    loop.limit(), counter, flatten(active, state), flatten(active, initial), flatten(active, next));
            List<Dual> results = unflatten(active, index -> new Node.Result(iteration, index));
            for (int i = 0; i < results.size(); i++) {
                duals.put(loop.carried().get(i).result(), results.get(i));
            }
        }
    }

    /** Lists each value, followed by its derivatives by some variables. */
    private static List<Node> flatten(List<Set<Integer>> active, List<Dual> values) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Dual dual = values.get(i);
            nodes.add(dual.value.node);
            active.get(i).forEach(variable -> nodes.add(dual.partial(variable).node));
        }
        return nodes;
    }

    private static List<Dual> unflatten(List<Set<Integer>> active, IntFunction<Node> node) {
        List<Dual> values = new ArrayList<>();
        int index = 0;
        for (Set<Integer> variables : active) {
            Dual dual = new Dual(new Scalar(node.apply(index++)));
            for (int variable : variables) {
                dual.partials.put(variable, new Scalar(node.apply(index++)));
            }
            values.add(dual);
        }
        return values;
    }
}
