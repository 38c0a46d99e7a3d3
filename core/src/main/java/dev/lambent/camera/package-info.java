/** Cameras: plugins that give the ray for each point of the picture. */
@NullMarked
package dev.lambent.camera;

import org.jspecify.annotations.NullMarked;
