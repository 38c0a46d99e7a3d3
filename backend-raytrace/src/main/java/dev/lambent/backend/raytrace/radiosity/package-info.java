/** Finds the diffuse light on the texels of light maps, for any viewpoint. */
package dev.lambent.backend.raytrace.radiosity;
