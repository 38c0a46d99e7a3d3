/** Derives meshes from meshes: normals, tangents, facets. */
package dev.lambent.geometry;
