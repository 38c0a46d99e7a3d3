/**
 * The interface of backends. A rasterising backend implements {@link dev.lambent.backend.Rasterizer}: it draws
 * triangles with programs that were assembled for it, and knows nothing of lights, materials or cameras.
 */
package dev.lambent.backend;
