/** Assembles programs from plugins: the one place where materials, maps and lights meet. */
package dev.lambent.assembly;
