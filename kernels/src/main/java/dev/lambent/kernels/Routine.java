package dev.lambent.kernels;

/** A loop over rows. What its other arguments mean is up to its {@link KernelSpec}. */
interface Routine {
    /** For the routines that take no longs. */
    long[][] NO_LONGS = {};

    /** For those that take no rows. */
    float[][] NO_ROWS = {};

    /** For those that take no floats. */
    float[] NO_FLOATS = {};

    void run(float[][] rows, int[] ints, float[] floats, long[][] longs, int count);
}
