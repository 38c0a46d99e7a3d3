/** ZIP archives, and the models in them. */
@NullMarked
package dev.lambent.formats.archive;

import org.jspecify.annotations.NullMarked;
