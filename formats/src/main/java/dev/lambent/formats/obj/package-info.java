/** Wavefront OBJ models and their MTL material libraries. */
package dev.lambent.formats.obj;
