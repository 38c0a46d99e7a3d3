package dev.lambent.program;

import dev.lambent.image.Wrap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** Runs a program one statement at a time, in the plainest way. It is slow, and it is the reference. Thread-safe. */
@API(status = API.Status.EXPERIMENTAL)
public final class Evaluator {
    private final BoundProgram bound;

    /** Creates an evaluator of one program. */
    public Evaluator(BoundProgram bound) {
        this.bound = bound;
    }

    /** Returns the outputs for inputs given in the order of {@link Program#inputs()}. */
    public float[] evaluate(float... inputs) {
        Program program = bound.program();
        if (inputs.length != program.inputs().size()) {
            throw new IllegalArgumentException("expected values for " + program.inputs());
        }
        Run run = new Run(inputs);
        run.execute(program.body());
        return run.gather(program.outputs());
    }

    /** Returns the outputs for inputs that a function gives. */
    public float[] evaluate(ToDoubleFunction<Input> values) {
        List<Input> names = bound.program().inputs();
        float[] inputs = new float[names.size()];
        for (int slot = 0; slot < inputs.length; slot++) {
            inputs[slot] = (float) values.applyAsDouble(names.get(slot));
        }
        return evaluate(inputs);
    }

    final class Run implements Statement.Visitor {
        private final float[] inputs;
        private final float[] operands = new float[4];
        final float[] values = new float[bound.program().valueCount()];

        Run(float[] inputs) {
            this.inputs = inputs;
        }

        void execute(List<Statement> statements) {
            for (Statement statement : statements) {
                statement.accept(this);
            }
        }

        float[] gather(List<Integer> ids) {
            float[] gathered = new float[ids.size()];
            for (int i = 0; i < gathered.length; i++) {
                gathered[i] = values[ids.get(i)];
            }
            return gathered;
        }

        @Override
        public void constant(Statement.Constant constant) {
            values[constant.id()] = constant.value();
        }

        @Override
        public void input(Statement.ReadInput read) {
            values[read.id()] = inputs[read.slot()];
        }

        @Override
        public void uniform(Statement.ReadUniform read) {
            values[read.id()] = bound.uniforms()[read.slot()];
        }

        @Override
        public void compute(Statement.Compute compute) {
            for (int i = 0; i < compute.op().arity(); i++) {
                operands[i] = values[compute.operands().get(i)];
            }
            values[compute.id()] = compute.op().apply(operands);
        }

        @Override
        public void table(Statement.ReadTable read) {
            float[] table = bound.table(read.slot());
            values[read.id()] = table[Wrap.CLAMP.apply((int) values[read.index()], table.length)];
        }

        @Override
        public void texture(Statement.ReadTexture read) {
            float[] at = gather(read.operands());
            ReferenceSampler sampler = new ReferenceSampler(
                    bound.texture(read.slot()), bound.program().textures().get(read.slot()));
            double[] rgba = sampler.read(read.interpolated(), at[0], at[1], at[2]);
            for (int channel = 0; channel < 4; channel++) {
                values[read.id() + channel] = (float) rgba[channel];
            }
        }

        @Override
        public void repeat(Statement.Repeat loop) {
            List<Statement.Carried> carried = loop.carried();
            List<Integer> next = carried.stream().map(Statement.Carried::next).toList();
            float[] state =
                    gather(carried.stream().map(Statement.Carried::initial).toList());
            for (int turn = 0; turn < loop.limit() && state[0] != 0; turn++) {
                values[loop.counter()] = (float) turn;
                for (int i = 0; i < state.length; i++) {
                    values[carried.get(i).variable()] = state[i];
                }
                execute(loop.body());
                state = gather(next);
            }
            for (int i = 0; i < state.length; i++) {
                values[carried.get(i).result()] = state[i];
            }
        }
    }
}
