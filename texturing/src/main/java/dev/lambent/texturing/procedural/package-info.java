/** Textures that are computed. Each blends two colours, and fades detail that is finer than a pixel to its mean. */
package dev.lambent.texturing.procedural;
