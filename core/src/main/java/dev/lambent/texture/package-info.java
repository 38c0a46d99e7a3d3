/** Where textures come from, and how they are filtered. */
package dev.lambent.texture;
