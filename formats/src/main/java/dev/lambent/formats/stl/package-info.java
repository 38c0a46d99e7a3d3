/** Stereolithography files, as text and binary. */
package dev.lambent.formats.stl;
