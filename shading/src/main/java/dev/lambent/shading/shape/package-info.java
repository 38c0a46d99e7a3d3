/** The shapes of scene files. */
@NullMarked
package dev.lambent.shading.shape;

import org.jspecify.annotations.NullMarked;
