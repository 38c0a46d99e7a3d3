/** Programs that measure Lambent. */
package dev.lambent.benchmarks;
