/** Runs the scene steps, and holds those that apply the shared settings: the up axis, framing and overrides. */
@NullMarked
package dev.lambent.staging;

import org.jspecify.annotations.NullMarked;
