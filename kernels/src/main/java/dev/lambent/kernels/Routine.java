package dev.lambent.kernels;

/** A loop over rows. What its other arguments mean is up to its {@link KernelSpec}. */
interface Routine {
    /** For the routines that take no longs. */
    long[][] NO_LONGS = {};

    void run(float[][] rows, int[] ints, float[] floats, long[][] longs, int count);
}
