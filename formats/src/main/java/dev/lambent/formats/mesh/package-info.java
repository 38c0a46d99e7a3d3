/** What readers of any model format need to make meshes. */
package dev.lambent.formats.mesh;
