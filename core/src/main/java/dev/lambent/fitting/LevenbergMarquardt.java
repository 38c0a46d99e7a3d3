package dev.lambent.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One descent of an objective within its bounds, by damped Gauss-Newton steps (Levenberg 1944; Marquardt 1963). */
final class LevenbergMarquardt {
    /** A step goes only this far toward a bound. Landing on one often turns a lobe off, and leaves no slope back. */
    private static final double TOWARD_BOUND = 0.9;

    private static final double LEAST_GAIN = 1e-5;
    private static final double MOST_DAMPING = 1e6;
    /** A mean square at the level of the rounding of floats. */
    private static final double EXACT = 1e-12;

    double[] point;
    double cost = Double.POSITIVE_INFINITY;
    private double damping = 0.1;

    LevenbergMarquardt(double[] start) {
        point = start;
    }

    /** Takes at most some steps, judged on the first samples. */
    void descend(Objective objective, int samples, int steps) {
        cost = objective.cost(point, samples);
        damping = Math.min(damping, 0.1);
        for (int step = 0; step < steps && cost > EXACT && Double.isFinite(cost); step++) {
            double before = cost;
            improve(objective, samples);
            if (cost > before * (1 - LEAST_GAIN)) {
                return;
            }
        }
    }

    private void improve(Objective objective, int samples) {
        Objective.Quadratic model = objective.linearize(point, samples);
        for (; damping < MOST_DAMPING; damping *= 4) {
            double[] moved = stepWithin(objective.ranges, model);
            double movedCost = objective.cost(moved, samples);
            if (movedCost < cost) {
                point = moved;
                cost = movedCost;
                damping = Math.max(damping / 5, 1e-12);
                return;
            }
        }
    }

    /** Each unknown that would overshoot is pinned short of its bound, and the others are solved for again. */
    private double[] stepWithin(List<Range> ranges, Objective.Quadratic model) {
        double[] step = new double[point.length];
        boolean[] pinned = new boolean[point.length];
        for (boolean overshot = true; overshot; ) {
            solve(model, pinned, step);
            overshot = false;
            for (int i = 0; i < step.length; i++) {
                double allowed = Math.max(
                        TOWARD_BOUND * (ranges.get(i).least() - point[i]),
                        Math.min(TOWARD_BOUND * (ranges.get(i).greatest() - point[i]), step[i]));
                if (!pinned[i] && Math.abs(allowed) < Math.abs(step[i])) {
                    step[i] = allowed;
                    pinned[i] = true;
                    overshot = true;
                }
            }
        }
        Arrays.setAll(step, i -> point[i] + step[i]);
        return step;
    }

    /** Solves the damped normal equations for the steps that are not pinned, by Cholesky's factorisation. */
    private void solve(Objective.Quadratic model, boolean[] pinned, double[] step) {
        int[] free = IntStream.range(0, step.length).filter(i -> !pinned[i]).toArray();
        double[][] lower = new double[free.length][free.length];
        double[] solution = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            double[] row = model.curvature[free[i]];
            double right = -model.gradient[free[i]];
            for (int other = 0; other < step.length; other++) {
                right -= pinned[other] ? row[other] * step[other] : 0;
            }
            for (int j = 0; j <= i; j++) {
                double sum = row[free[j]];
                for (int k = 0; k < j; k++) {
                    sum -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = j < i ? sum / lower[j][j] : Math.sqrt(Math.max(0, sum) + damping);
                right -= j < i ? lower[i][j] * solution[j] : 0;
            }
            solution[i] = right / lower[i][i];
        }
        for (int i = free.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < free.length; k++) {
                solution[i] -= lower[k][i] * solution[k];
            }
            solution[i] /= lower[i][i];
            step[free[i]] = solution[i];
        }
    }
}
