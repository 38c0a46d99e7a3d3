package dev.lambent.kernels;

/** A part of a kernel, run for all lanes before the next. */
interface KernelStep {
    void run(LaneBatch batch, int lanes);
}
