package dev.lambent.kernels;

/** A loop over rows. What its other arguments mean is up to its {@link KernelSpec}. */
interface Routine {
    void run(float[][] rows, int[] ints, float[] floats, int count);
}
