package dev.lambent.fitting;

import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.RowEvaluator;
import java.util.List;
import java.util.stream.IntStream;

/** A model's squared error as a function of its unknowns' coordinates. For one thread. */
final class Objective {
    final List<Range> ranges;
    private final BrdfSamples target;
    private final Compiled values;
    private final Compiled gradients;

    /** A program, and the slot in it of each unknown, or -1 for one that it does not read. */
    private static final class Compiled {
        final RowEvaluator evaluator;
        final List<Input> inputs;
        final int[] slots;

        Compiled(BoundProgram bound, List<String> uniforms) {
            evaluator = new RowEvaluator(bound, Geometry.LANES);
            inputs = bound.program().inputs();
            slots = uniforms.stream()
                    .mapToInt(bound.program().uniforms()::indexOf)
                    .toArray();
        }
    }

    /** The Gauss-Newton model of the error around one point: JᵀJ and Jᵀr, as means over the residuals. */
    static final class Quadratic {
        final double[][] curvature;
        final double[] gradient;

        Quadratic(int unknowns) {
            curvature = new double[unknowns][unknowns];
            gradient = new double[unknowns];
        }
    }

    /** Takes a probe's program, and its {@link Gradients} by the uniforms, each of which has a range. */
    Objective(
            BrdfSamples target,
            BoundProgram reflection,
            BoundProgram derivatives,
            List<String> uniforms,
            List<Range> ranges) {
        this.target = target;
        this.ranges = ranges;
        values = new Compiled(reflection, uniforms);
        gradients = new Compiled(derivatives, uniforms);
    }

    private void set(Compiled program, double[] point) {
        for (int i = 0; i < point.length; i++) {
            if (program.slots[i] >= 0) {
                program.evaluator.setUniform(
                        program.slots[i], (float) ranges.get(i).value(point[i]));
            }
        }
    }

    /** Returns the mean squared residual of the first samples, or infinity if the model is not finite. */
    double cost(double[] point, int samples) {
        set(values, point);
        double sum = 0;
        for (int first = 0; first < samples; first += Geometry.LANES) {
            int count = Math.min(Geometry.LANES, samples - first);
            target.geometry.run(values.evaluator, values.inputs, first, count);
            for (int channel = 0; channel < 3; channel++) {
                float[] reflected = values.evaluator.output(channel);
                for (int lane = 0; lane < count; lane++) {
                    double residual = BrdfSamples.logarithm(reflected[lane]) - target.logarithms[channel][first + lane];
                    sum += residual * residual;
                }
            }
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum / (3 * samples);
    }

    Quadratic linearize(double[] point, int samples) {
        set(gradients, point);
        Quadratic sums = new Quadratic(point.length);
        double[][] columns = new double[point.length + 1][Geometry.LANES];
        for (int first = 0; first < samples; first += Geometry.LANES) {
            int count = Math.min(Geometry.LANES, samples - first);
            target.geometry.run(gradients.evaluator, gradients.inputs, first, count);
            for (int channel = 0; channel < 3; channel++) {
                accumulate(sums, columns, channel, first, count);
            }
        }
        double[] slopes = IntStream.range(0, point.length)
                .mapToDouble(i -> ranges.get(i).slope(point[i]))
                .toArray();
        for (int i = 0; i < point.length; i++) {
            sums.gradient[i] *= slopes[i] / (3 * samples);
            for (int j = 0; j <= i; j++) {
                sums.curvature[i][j] *= slopes[i] * slopes[j] / (3 * samples);
                sums.curvature[j][i] = sums.curvature[i][j];
            }
        }
        return sums;
    }

    /** Adds the rows of the Jacobian for one channel of the samples just run. The last column is for the residuals. */
    private void accumulate(Quadratic sums, double[][] columns, int channel, int first, int count) {
        float[] reflected = gradients.evaluator.output(channel);
        double[] residuals = columns[columns.length - 1];
        for (int lane = 0; lane < count; lane++) {
            residuals[lane] = BrdfSamples.logarithm(reflected[lane]) - target.logarithms[channel][first + lane];
        }
        // Most of a colour's numbers have no effect on the other channels.
        boolean[] matters = new boolean[columns.length - 1];
        for (int i = 0; i < matters.length; i++) {
            float[] derivative = gradients.evaluator.output(3 * (i + 1) + channel);
            for (int lane = 0; lane < count; lane++) {
                boolean counts = derivative[lane] != 0 && Float.isFinite(derivative[lane]) && reflected[lane] >= 0;
                columns[i][lane] = counts ? derivative[lane] / (reflected[lane] + BrdfSamples.FLOOR) : 0;
                matters[i] |= counts;
            }
            if (matters[i]) {
                sums.gradient[i] += dot(columns[i], residuals, count);
                for (int j = 0; j <= i; j++) {
                    sums.curvature[i][j] += matters[j] ? dot(columns[i], columns[j], count) : 0;
                }
            }
        }
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
