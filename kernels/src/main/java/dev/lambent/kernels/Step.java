package dev.lambent.kernels;

/** A part of a kernel, run for all lanes before the next. */
interface Step {
    void run(Batch batch, int lanes);
}
