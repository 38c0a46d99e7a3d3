/** Image readers and writers. */
package dev.lambent.formats.image;
