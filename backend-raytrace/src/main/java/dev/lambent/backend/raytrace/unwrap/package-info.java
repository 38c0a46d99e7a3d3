/** Lays meshes out on grids of texels, so that each point of a surface has a place of its own. */
package dev.lambent.backend.raytrace.unwrap;
