/** Finds the parameters with which a reflection model comes closest to samples of a BRDF. */
package dev.lambent.fitting;
