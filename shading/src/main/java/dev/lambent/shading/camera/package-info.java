/** Cameras. */
@NullMarked
package dev.lambent.shading.camera;

import org.jspecify.annotations.NullMarked;
