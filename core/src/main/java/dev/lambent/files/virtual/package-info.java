/** A read-only file system over {@code Assets}, so that every reader, which takes a path, also reads from archives and memory. */
@NullMarked
package dev.lambent.files.virtual;

import org.jspecify.annotations.NullMarked;
