/** Derives what makes a reflection model fast from its formula alone: a few round lobes for each viewing angle. */
@NullMarked
package dev.lambent.fit;

import org.jspecify.annotations.NullMarked;
