package dev.lambent.shadow;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import java.util.function.Predicate;

/**
 * What one shadow map sees.
 *
 * @param eye the light's position, or for parallel light the unit vector toward it
 * @param casts tells by a caster's box in the world whether it is drawn
 */
record MapView(Matrix4 toClip, Vector3 eye, boolean parallel, Predicate<Bounds> casts) {}
