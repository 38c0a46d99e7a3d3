/** Outputs: plugins that give a surface's data, such as its depth, as a picture. */
@NullMarked
package dev.lambent.output;

import org.jspecify.annotations.NullMarked;
