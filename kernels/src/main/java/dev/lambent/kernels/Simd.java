package dev.lambent.kernels;

/** When kernels use the processor's vector instructions. The results are the same either way. */
public enum Simd {
    /** Once enough work has been done for it to pay, and only after the JVM has compiled the vector code. */
    AUTO,
    /** From the first call, although vector code is very slow until the JVM has compiled it. */
    ON,
    /** Never. */
    OFF
}
