/** Ways to pick directions for the built-in reflection models. */
package dev.lambent.lighting.lobe;
