/** Removes the noise from a traced picture, guided by what its paths met. */
package dev.lambent.backend.raytrace.denoise;
