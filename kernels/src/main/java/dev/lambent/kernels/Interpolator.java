package dev.lambent.kernels;

import dev.lambent.program.Input;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Fills the inputs of a batch with perspective-correct varyings, taken along runs. A plane is a x + (b y + c). With Q the plane of
 * 1/w and P that of v/w, a varying is v = P/Q, and its slope is (P' - v Q')/Q. Thread-safe.
 */
public final class Interpolator {

    private static final int MOST_INPUTS_PER_PART = 14;

    private final TieredRoutine[] parts;
    private final int inputs;
    private final int constants;
    private final int firstConstant;

    /**
     * What one input takes.
     *
     * @param plane the number of its P; plane 0 is Q
     * @param form the varying itself or one of its slopes
     */
    public record Varying(int plane, Input.Form form) {}

    Interpolator(List<Varying> varyings, int constants, TieredCompiler tiers) {
        this.constants = constants;
        firstConstant =
                3 * (1 + varyings.stream().mapToInt(Varying::plane).max().orElse(0));
        inputs = varyings.size();
        parts = new TieredRoutine[(inputs + MOST_INPUTS_PER_PART - 1) / MOST_INPUTS_PER_PART];
        for (int part = 0; part < parts.length; part++) {
            int first = inputs * part / parts.length;
            int end = inputs * (part + 1) / parts.length;
            parts[part] = tiers.of(new PlaneSpec(first, List.copyOf(varyings.subList(first, end))));
        }
    }

    /**
     * Fills the inputs of the batch's kernel.
     *
     * @param coefficients from each run's offset on, a, b and c of the first plane, then of the second, and so on
     */
    public void fill(LaneBatch batch, Runs runs, float[] coefficients) {
        Objects.checkFromToIndex(0, inputs + constants, batch.rows.length - LaneBatch.SPARE_ROWS);
        if (runs.count > 0) {
            for (TieredRoutine part : parts) {
                part.run(batch.rows, runs.data, coefficients, runs.count);
            }
        }
        for (int i = 0; i < constants; i++) {
            repeat(batch.rows[inputs + i], runs, coefficients, firstConstant + i);
        }
    }

    private static void repeat(float[] row, Runs runs, float[] coefficients, int index) {
        for (int at = 0, lane = 0; at < Runs.STRIDE * runs.count; at += Runs.STRIDE) {
            Arrays.fill(row, lane, runs.data[at], coefficients[runs.data[at + 1] + index]);
            lane = runs.data[at];
        }
    }
}
