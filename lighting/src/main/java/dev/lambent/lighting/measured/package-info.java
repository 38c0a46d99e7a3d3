/** Reads the files of measured materials and luminaires, and looks them up in programs. */
package dev.lambent.lighting.measured;
