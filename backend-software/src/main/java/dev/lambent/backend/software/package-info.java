/** Sorts triangles into tiles, finds what is visible in each, and shades only that. */
package dev.lambent.backend.software;
