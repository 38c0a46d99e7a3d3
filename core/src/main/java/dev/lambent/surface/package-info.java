/** How surfaces reflect light, and where on a triangle that is computed. */
package dev.lambent.surface;
