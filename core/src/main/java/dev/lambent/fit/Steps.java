package dev.lambent.fit;

import dev.lambent.math.Vector3;
import dev.lambent.program.RowEvaluator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Whether some functions jump anywhere in a plane of incidence, as bands and tables that are not interpolated do. */
final class Steps {
    private static final int LIGHTS = 512;

    /** The least jump that counts, as a share of the greatest value. */
    private static final double VISIBLE = 0.03;

    private Steps() {}

    static boolean areIn(Bases bases, Grid grid) {
        Vector3 view = grid.view(grid.start());
        Vector3 along = new Vector3(view.x(), view.y(), 0).normalize();
        double[][] lights = new double[3][LIGHTS];
        for (int i = 0; i < LIGHTS; i++) {
            double angle = Math.PI * (i + 0.5) / LIGHTS;
            lights[0][i] = along.x() * StrictMath.cos(angle);
            lights[1][i] = along.y() * StrictMath.cos(angle);
            lights[2][i] = StrictMath.sin(angle);
        }
        RowEvaluator evaluator = bases.evaluator(LIGHTS);
        bases.run(evaluator, view, grid.parameters(grid.start()), lights, LIGHTS);
        return bases.outputs().stream().map(evaluator::output).anyMatch(Steps::jumps);
    }

    /** A narrow peak changes as much on its other side, and a jump does not. */
    private static boolean jumps(float[] values) {
        double greatest = IntStream.range(0, LIGHTS)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElse(0);
        IntToDoubleFunction change = i -> Math.abs(values[i + 1] - values[i]);
        return IntStream.range(1, LIGHTS - 2)
                .anyMatch(i -> change.applyAsDouble(i)
                        > Math.max(
                                VISIBLE * greatest, 4 * (change.applyAsDouble(i - 1) + change.applyAsDouble(i + 1))));
    }
}
