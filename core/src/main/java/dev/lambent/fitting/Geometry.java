package dev.lambent.fitting;

import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Input;
import dev.lambent.program.RowEvaluator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Pairs of directions to the light and the eye, as rows of numbers. The normal is +Z and the tangent +X. */
final class Geometry {
    /** Few enough that the rows of a large program stay in the cache. */
    static final int LANES = 128;

    /** Instruments are unreliable beyond about 80° from the normal. */
    private static final double LEAST_COSINE = StrictMath.cos(Math.toRadians(80));

    private final float[][] lights;
    private final float[][] views;

    Geometry(int size) {
        lights = new float[3][size];
        views = new float[3][size];
    }

    /** Returns seeded pairs that resolve both broad and narrow lobes, as does any first part of them. */
    static Geometry standard(int size) {
        Geometry geometry = new Geometry(size);
        Random random = new Random(0);
        for (int i = 0; i < size; ) {
            Vector3 view = direction(StrictMath.acos(random.nextDouble()), random);
            // The cube puts a tenth of the offsets within 0.05°, and half within 6°.
            Vector3 offset = direction(StrictMath.pow(random.nextDouble(), 3) * Math.PI / 4, random);
            Vector3 light = switch (i % 8) {
                case 1, 3, 5 -> offset.mul(2 * offset.dot(view)).sub(view);
                case 7 -> view.add(new Vector3(offset.x(), offset.y(), 0)).normalize();
                default -> direction(StrictMath.acos(random.nextDouble()), random);
            };
            if (light.z() >= LEAST_COSINE && view.z() >= LEAST_COSINE) {
                geometry.set(i++, light, view);
            }
        }
        return geometry;
    }

    private static Vector3 direction(double polar, Random random) {
        return direction(polar, 2 * Math.PI * random.nextDouble());
    }

    /** Takes radians. */
    static Vector3 direction(double polar, double azimuth) {
        double sine = StrictMath.sin(polar);
        return new Vector3(sine * StrictMath.cos(azimuth), sine * StrictMath.sin(azimuth), StrictMath.cos(polar));
    }

    void set(int index, Vector3 light, Vector3 view) {
        store(light, lights, index);
        store(view, views, index);
    }

    private static void store(Vector3 direction, float[][] rows, int index) {
        rows[0][index] = (float) direction.x();
        rows[1][index] = (float) direction.y();
        rows[2][index] = (float) direction.z();
    }

    int size() {
        return lights[0].length;
    }

    /** Runs a probe's program on some of the pairs, at most {@link #LANES}. Its other inputs stay zero. */
    void run(RowEvaluator evaluator, List<Input> inputs, int first, int count) {
        for (int slot = 0; slot < inputs.size(); slot++) {
            int axis = inputs.get(slot).component();
            float[] row = evaluator.input(slot);
            switch (inputs.get(slot).form() == Input.Form.VALUE
                    ? inputs.get(slot).name()
                    : "") {
                case "light" -> System.arraycopy(lights[axis], first, row, 0, count);
                case "view" -> System.arraycopy(views[axis], first, row, 0, count);
                case "normal" -> Arrays.fill(row, axis == 2 ? 1 : 0);
                case "tangent" -> Arrays.fill(row, axis == 0 ? 1 : 0);
                default -> {}
            }
        }
        evaluator.run(count);
    }

    /** Returns, by channel, what a probe's program gives for each pair. */
    float[][] evaluate(BoundProgram reflection) {
        RowEvaluator evaluator = new RowEvaluator(reflection, LANES);
        float[][] reflected = new float[3][size()];
        for (int first = 0; first < size(); first += LANES) {
            int count = Math.min(LANES, size() - first);
            run(evaluator, reflection.program().inputs(), first, count);
            for (int channel = 0; channel < 3; channel++) {
                System.arraycopy(evaluator.output(channel), 0, reflected[channel], first, count);
            }
        }
        return reflected;
    }
}
