package dev.lambent.shadow;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;

/**
 * What one shadow map sees.
 *
 * @param eye the light's position, or for parallel light the unit vector toward it
 */
record MapView(Matrix4 toClip, Vector3 eye, boolean parallel) {}
