/** The 3D Manufacturing Format, with its extensions and what slicers add to it. */
@NullMarked
package dev.lambent.formats.threemf;

import org.jspecify.annotations.NullMarked;
