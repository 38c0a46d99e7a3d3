/** Textures and their filters. */
package dev.lambent.texturing;
