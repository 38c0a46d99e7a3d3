/** Ways to lay a texture on a surface. Those that project it fit it once to -1..1, which the built-in shapes span. */
package dev.lambent.texturing.mapping;
