/** Shading modes, fog and tone mappers. */
package dev.lambent.shading;
