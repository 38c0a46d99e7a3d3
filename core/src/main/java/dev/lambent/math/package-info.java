/** Immutable vectors, matrices and colours on plain numbers. Space is right-handed with +Y up. */
package dev.lambent.math;
