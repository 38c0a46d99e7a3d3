/** Finds what a ray hits: a two-level bounding volume hierarchy with watertight intersection. */
package dev.lambent.backend.raytrace.bvh;
