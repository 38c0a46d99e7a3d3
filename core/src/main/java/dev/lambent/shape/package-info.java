/** Shapes: plugins that make a mesh from parameters. */
@NullMarked
package dev.lambent.shape;

import org.jspecify.annotations.NullMarked;
