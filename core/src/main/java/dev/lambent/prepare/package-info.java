/** Turns a finished scene into what backends draw, and keeps it from frame to frame. */
@NullMarked
package dev.lambent.prepare;

import org.jspecify.annotations.NullMarked;
