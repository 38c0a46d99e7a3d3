/** Follows rays through a scene, and runs its materials and lights on them in batches. */
package dev.lambent.backend.raytrace.transport;
