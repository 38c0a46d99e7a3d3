/**
 * Compiles programs to kernels that work on batches of invocations, called lanes. Kernels use only exactly rounded
 * operations, so their results do not depend on the processor, the JDK or the use of SIMD.
 *
 * <p>A row is an array with one value for each lane. A kernel is a list of steps over rows. Most steps call a routine,
 * which exists twice: interpreted, as plain Java that starts at once, and vectorised, as bytecode generated for the Vector
 * API. Tiered compilation moves each routine from the first form to the second once that pays.
 */
package dev.lambent.kernels;
