package dev.lambent.fit;

import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.program.RowEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Which of some bases are matte or multiples of each other, found by comparing them at fixed directions.
 *
 * @param distinct those that are neither
 * @param indices for each of the given bases, its place among the distinct ones, or {@link #MATTE}
 * @param factors for each, what it is that one times; for a matte one, its albedo
 * @param turns whether they stay the same when the surface, the light and the eye are turned together
 */
record Survey(Bases distinct, List<Integer> indices, List<Double> factors, boolean turns) {
    static final int MATTE = -1;

    private static final int VIEWS = 6;

    /** The last are the mirror direction and the eye's own, with their neighbours, as a sharp lobe is nothing elsewhere. */
    private static final int LIGHTS = 32;

    /** Takes the same bases as they are computed in a frame that is turned. */
    record Of(Bases bases, Bases turned, List<Axis> axes) implements Derivation<Survey> {
        @Override
        public Survey compute() {
            double[][] values = values(bases);
            double[][] others = values(turned);
            double[] cosines = new double[VIEWS * LIGHTS];
            Arrays.setAll(
                    cosines, i -> Math.max(0, light(i / LIGHTS, i % LIGHTS).z()) / Math.PI);
            List<Integer> distinct = new ArrayList<>();
            List<Integer> indices = new ArrayList<>();
            List<Double> factors = new ArrayList<>();
            boolean turns = true;
            for (int basis = 0; basis < values.length; basis++) {
                turns &= isAlike(values[basis], others[basis]);
                int index = MATTE;
                OptionalDouble factor = ratio(values[basis], cosines);
                while (factor.isEmpty() && ++index < distinct.size()) {
                    factor = ratio(values[basis], values[distinct.get(index)]);
                }
                if (factor.isEmpty()) {
                    distinct.add(basis);
                }
                indices.add(index);
                factors.add(factor.orElse(1));
            }
            return new Survey(bases.only(distinct), indices, factors, turns);
        }

        private double[][] values(Bases functions) {
            double[][] values = new double[functions.count()][VIEWS * LIGHTS];
            RowEvaluator evaluator = functions.evaluator(LIGHTS);
            for (int view = 0; view < VIEWS; view++) {
                double[][] lights = new double[3][LIGHTS];
                for (int i = 0; i < LIGHTS; i++) {
                    Vector3 light = light(view, i);
                    lights[0][i] = light.x();
                    lights[1][i] = light.y();
                    lights[2][i] = light.z();
                }
                double[] parameters = new double[axes.size()];
                for (int axis = 0; axis < parameters.length; axis++) {
                    parameters[axis] = axes.get(axis).at((view * (axis + 2) % 7 + 1) / 7.0);
                }
                functions.run(evaluator, spiral(view, VIEWS, 1), parameters, lights, LIGHTS);
                for (int basis = 0; basis < values.length; basis++) {
                    for (int i = 0; i < LIGHTS; i++) {
                        float value = evaluator.output(basis)[i];
                        values[basis][view * LIGHTS + i] =
                                (lights[2][i] > 0 || bases.wraps()) && Float.isFinite(value) ? value : 0;
                    }
                }
            }
            return values;
        }

        private Vector3 light(int view, int index) {
            int even = LIGHTS - 6;
            if (index < even) {
                return spiral(index + 0.37 * view / VIEWS, even, bases.wraps() ? 2 : 1);
            }
            Vector3 eye = spiral(view, VIEWS, 1);
            Vector3 center = index % 2 == 0 ? eye : new Vector3(-eye.x(), -eye.y(), eye.z());
            return center.add(new Vector3(0.6, -0.3, 0.74).mul(0.03 * Math.floorDiv(index - even, 2)))
                    .normalize();
        }
    }

    private static Vector3 spiral(double index, int count, double depth) {
        double z = 1 - depth * (index + 0.5) / count;
        double radius = Math.sqrt(1 - z * z);
        return new Vector3(
                radius * StrictMath.cos(2.39996 * index + 1), radius * StrictMath.sin(2.39996 * index + 1), z);
    }

    /** Returns the factor that makes the second row the first, if there is one. */
    private static OptionalDouble ratio(double[] first, double[] second) {
        int top = 0;
        for (int i = 0; i < second.length; i++) {
            top = Math.abs(second[i]) > Math.abs(second[top]) ? i : top;
        }
        double factor = first[top] / second[top];
        for (int i = 0; i < first.length; i++) {
            if (!(Math.abs(first[i] - factor * second[i]) <= 1e-3 * Math.abs(first[i]) + 1e-30)) {
                return OptionalDouble.empty();
            }
        }
        // A lobe so narrow that every direction missed it is not known to be anything.
        return factor == 0 ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }

    /** Rounding changes the very top of a sharp lobe much, so each value counts as at most 1. */
    private static boolean isAlike(double[] first, double[] second) {
        double difference = 0;
        double size = 0;
        for (int i = 0; i < first.length; i++) {
            double scale = Math.max(1, Math.abs(first[i]));
            difference += Math.min(1, Math.abs(first[i] - second[i]) / scale);
            size += Math.abs(first[i]) / scale;
        }
        return difference <= 0.02 * size;
    }
}
