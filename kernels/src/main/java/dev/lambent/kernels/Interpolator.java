package dev.lambent.kernels;

import java.util.List;
import java.util.Objects;

/** Fills the inputs of a batch with planes, a x + (b y + c), taken along runs. Thread-safe. */
public final class Interpolator {
    private static final int INPUTS_PER_PART = 16;

    private final TieredRoutine[] parts;
    private final int inputs;

    Interpolator(int planes, List<Integer> coefficients, TieredCompiler tiers) {
        inputs = planes + coefficients.size();
        parts = new TieredRoutine[(inputs + INPUTS_PER_PART - 1) / INPUTS_PER_PART];
        for (int part = 0; part < parts.length; part++) {
            int first = part * INPUTS_PER_PART;
            int end = Math.min(inputs, first + INPUTS_PER_PART);
            parts[part] = tiers.of(new PlaneSpec(first, end, planes, List.copyOf(coefficients)));
        }
    }

    /**
     * Fills the inputs of the batch's kernel.
     *
     * @param coefficients from each run's offset on, a, b and c of the first plane, then of the second, and so on
     */
    public void fill(LaneBatch batch, Runs runs, float[] coefficients) {
        Objects.checkFromToIndex(0, inputs, batch.rows.length);
        if (runs.count > 0) {
            for (TieredRoutine part : parts) {
                part.run(batch.rows, runs.data, coefficients, runs.count);
            }
        }
    }
}
