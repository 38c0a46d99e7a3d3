/** Light that comes from maps rather than from the scene's lights. */
package dev.lambent.texturing.effect;
