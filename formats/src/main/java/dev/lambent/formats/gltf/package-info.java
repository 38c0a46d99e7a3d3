/** Reads glTF 2.0 and GLB. Section numbers are those of the Khronos specification, version 2.0.1. */
package dev.lambent.formats.gltf;
