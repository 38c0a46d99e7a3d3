/** Draws a frame: hands the job to a backend, and takes its buffers through effects and the display. */
@NullMarked
package dev.lambent.frame;

import org.jspecify.annotations.NullMarked;
