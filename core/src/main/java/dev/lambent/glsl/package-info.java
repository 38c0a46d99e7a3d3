/** Writes programs as GLSL 3.30, for the OpenGL backend or for another engine. It needs no OpenGL itself. */
package dev.lambent.glsl;
