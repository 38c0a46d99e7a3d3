/** Effects on the picture. */
@NullMarked
package dev.lambent.shading.effect;

import org.jspecify.annotations.NullMarked;
