/** The entry point: {@link dev.lambent.Renderer} turns files and scenes into pictures. */
package dev.lambent;
