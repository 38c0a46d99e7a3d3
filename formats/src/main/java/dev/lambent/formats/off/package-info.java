/** The Object File Format of Geomview. */
package dev.lambent.formats.off;
