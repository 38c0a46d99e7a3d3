package dev.lambent.program;

import dev.lambent.image.Wrap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Runs a program for many inputs at once, with the {@link Evaluator}'s meaning but a loop for each operation. For one thread. */
@API(status = API.Status.EXPERIMENTAL)
public final class RowEvaluator {
    private static final double LN_2 = StrictMath.log(2);

    private final BoundProgram bound;
    private final float[][] rows;
    private final float[][] inputs;
    private final float[] uniforms;
    private int lanes;

    /** Creates an evaluator with room for some lanes. */
    public RowEvaluator(BoundProgram bound, int capacity) {
        this.bound = bound;
        uniforms = bound.uniforms().clone();
        rows = SharedRows.of(bound.program(), capacity);
        inputs = new float[bound.program().inputs().size()][capacity];
    }

    /** Returns the row to fill for a slot of {@link Program#inputs()}. */
    public float[] input(int slot) {
        return inputs[slot];
    }

    /** Gives a slot of {@link Program#uniforms()} another value, for this evaluator's later runs. */
    public void setUniform(int slot, float value) {
        uniforms[slot] = value;
    }

    /** Returns the row of an output, after a run. */
    public float[] output(int index) {
        return rows[bound.program().outputs().get(index)];
    }

    /** Runs the program on the first lanes. */
    public void run(int count) {
        lanes = count;
        Steps steps = new Steps();
        bound.program().body().forEach(statement -> statement.accept(steps));
    }

    private final class Steps implements Statement.Visitor {
        @Override
        public void constant(Statement.Constant constant) {
            Arrays.fill(rows[constant.id()], 0, lanes, constant.value());
        }

        @Override
        public void input(Statement.ReadInput read) {
            System.arraycopy(inputs[read.slot()], 0, rows[read.id()], 0, lanes);
        }

        @Override
        public void uniform(Statement.ReadUniform read) {
            Arrays.fill(rows[read.id()], 0, lanes, uniforms[read.slot()]);
        }

        @Override
        public void compute(Statement.Compute compute) {
            List<Integer> operands = compute.operands();
            float[] out = rows[compute.id()];
            float[] a = rows[operands.get(0)];
            float[] b = rows[operands.get(Math.min(1, operands.size() - 1))];
            if (operands.size() == 4) {
                select(compute.op(), a, b, rows[operands.get(2)], rows[operands.get(3)], out);
            } else {
                apply(compute.op(), a, b, out);
            }
        }

        private void apply(Op op, float[] a, float[] b, float[] out) {
            switch (op) {
                case ADD -> add(a, b, out);
                case SUB -> subtract(a, b, out);
                case MUL -> multiply(a, b, out);
                case DIV -> divide(a, b, out);
                case NEGATE -> negate(a, out);
                case MIN -> select(Op.IF_LESS, a, b, a, b, out);
                case MAX -> select(Op.IF_LESS, b, a, a, b, out);
                default -> other(op, a, b, out);
            }
        }

        private void add(float[] a, float[] b, float[] out) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a[i] + b[i];
            }
        }

        private void subtract(float[] a, float[] b, float[] out) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a[i] - b[i];
            }
        }

        private void multiply(float[] a, float[] b, float[] out) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a[i] * b[i];
            }
        }

        private void divide(float[] a, float[] b, float[] out) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a[i] / b[i];
            }
        }

        private void negate(float[] a, float[] out) {
            for (int i = 0; i < lanes; i++) {
                out[i] = -a[i];
            }
        }

        /** These are costly, and what depends only on uniforms is the same in every lane. */
        private void other(Op op, float[] a, float[] b, float[] out) {
            for (int i = 0; i < lanes; i++) {
                if (i > 0 && a[i] == a[i - 1] && b[i] == b[i - 1] && a[i] != 0) {
                    out[i] = out[i - 1];
                    continue;
                }
                out[i] = switch (op) {
                    case SQRT -> (float) Math.sqrt(a[i]);
                    case EXP2 -> (float) StrictMath.exp(a[i] * LN_2);
                    case LOG2 -> (float) (StrictMath.log(a[i]) / LN_2);
                    default -> op.apply(a[i], b[i]);
                };
            }
        }

        private void select(Op op, float[] a, float[] b, float[] yes, float[] no, float[] out) {
            boolean below = op != Op.IF_EQUAL;
            boolean equal = op != Op.IF_LESS;
            for (int i = 0; i < lanes; i++) {
                boolean holds = (below && a[i] < b[i]) || (equal && a[i] == b[i]);
                out[i] = holds ? yes[i] : no[i];
            }
        }

        @Override
        public void table(Statement.ReadTable read) {
            float[] table = bound.table(read.slot());
            for (int i = 0; i < lanes; i++) {
                rows[read.id()][i] = table[Wrap.CLAMP.apply((int) rows[read.index()][i], table.length)];
            }
        }

        @Override
        public void texture(Statement.ReadTexture read) {
            ReferenceSampler sampler = new ReferenceSampler(
                    bound.texture(read.slot()), bound.program().textures().get(read.slot()));
            float[] x = rows[read.operands().get(0)];
            float[] y = rows[read.operands().get(1)];
            float[] level = rows[read.operands().get(2)];
            for (int i = 0; i < lanes; i++) {
                double[] rgba = sampler.read(read.interpolated(), x[i], y[i], level[i]);
                for (int channel = 0; channel < 4; channel++) {
                    rows[read.id() + channel][i] = (float) rgba[channel];
                }
            }
        }

        private void copyWhere(float[] mask, float[] from, float[] to) {
            for (int i = 0; i < lanes; i++) {
                if (mask[i] != 0) {
                    to[i] = from[i];
                }
            }
        }

        /** The results' rows hold the state, which a lane that has finished keeps. */
        @Override
        public void repeat(Statement.Repeat loop) {
            List<Statement.Carried> carried = loop.carried();
            carried.forEach(value -> System.arraycopy(rows[value.initial()], 0, rows[value.result()], 0, lanes));
            float[] going = rows[carried.get(0).result()];
            for (int turn = 0; turn < loop.limit() && IntStream.range(0, lanes).anyMatch(i -> going[i] != 0); turn++) {
                Arrays.fill(rows[loop.counter()], 0, lanes, (float) turn);
                carried.forEach(value -> System.arraycopy(rows[value.result()], 0, rows[value.variable()], 0, lanes));
                loop.body().forEach(statement -> statement.accept(this));
                float[] went = going.clone();
                carried.forEach(value -> copyWhere(went, rows[value.next()], rows[value.result()]));
            }
        }
    }
}
