/** Photon mapping. */
package dev.lambent.backend.raytrace.photon;
