/** Picks things at random. */
package dev.lambent.backend.raytrace.sampling;
