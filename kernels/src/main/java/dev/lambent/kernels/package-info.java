/**
 * Compiles programs to kernels that work on batches of invocations, called lanes. Kernels use only exactly rounded
 * operations, so their results do not depend on the processor, the JDK or the use of SIMD.
 */
package dev.lambent.kernels;
