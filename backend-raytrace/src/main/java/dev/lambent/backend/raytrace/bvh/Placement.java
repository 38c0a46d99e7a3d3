package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.Mesh;

/**
 * A mesh somewhere in the world.
 *
 * @param mesh the triangles; lines and points are never hit
 * @param transform from object space to world space
 * @param showsBack whether back faces are hit even by rays that cull
 * @param opaque whether it stops all light
 */
public record Placement(Mesh mesh, Matrix4 transform, boolean showsBack, boolean opaque) {}
