/** Textures made of images: flat, solid and all around. */
package dev.lambent.texturing.image;
