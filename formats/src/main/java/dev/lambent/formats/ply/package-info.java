/** The Stanford polygon format, as text and binary. */
package dev.lambent.formats.ply;
