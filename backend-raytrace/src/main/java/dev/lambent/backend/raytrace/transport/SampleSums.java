package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.Wave;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The light that paths have found, by slot. */
final class SampleSums {
    /** Radiance that is to be tone mapped. */
    static final int LIT = 0;

    /** Colour that is shown as it is. */
    static final int PLAIN = 3;

    /** How many paths first met something that is tone mapped. */
    static final int LIT_PATHS = 6;

    /** How much of a transparent background the paths saw. */
    static final int CLEAR = 7;

    static final int STRIDE = 8;

    /** For paths that add no light. */
    static final SampleSums UNUSED = new SampleSums();

    /** The most that a path may add at once after a diffuse bounce. */
    float limit = Float.POSITIVE_INFINITY;

    final float[] values = new float[STRIDE * Wave.SIZE];

    /** The first slot whose light a kernel left undefined, and why. */
    record Fault(int slot, String cause) {}

    @Nullable
    Fault fault;

    /** How many more undefined values may be looked into. Each costs as much as hundreds of paths. */
    int searchesLeft;

    /** Leaves out what a model left undefined, which would spoil the whole pixel. */
    void add(int slot, int sum, float red, float green, float blue) {
        if (red + green + blue < Float.POSITIVE_INFINITY) {
            int at = STRIDE * slot + sum;
            values[at] += red;
            values[at + 1] += green;
            values[at + 2] += blue;
        }
    }

    void count(int slot, int sum, float amount) {
        values[STRIDE * slot + sum] += amount;
    }

    void clear() {
        Arrays.fill(values, 0);
        fault = null;
        searchesLeft = 0;
        limit = Float.POSITIVE_INFINITY;
    }
}
