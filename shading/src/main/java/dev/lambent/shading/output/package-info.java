/** The outputs that {@code --pass} writes and effects read. */
@NullMarked
package dev.lambent.shading.output;

import org.jspecify.annotations.NullMarked;
