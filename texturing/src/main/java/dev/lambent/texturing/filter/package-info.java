/** Texture filters. */
package dev.lambent.texturing.filter;
