/** Path guiding: what earlier paths have shown about where light comes from. */
package dev.lambent.backend.raytrace.guiding;
