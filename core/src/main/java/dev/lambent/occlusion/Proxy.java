package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Occluders, no finer than a depth map can show them: large triangles stay, and all else becomes a cloud of points. So the
 * cost of a map follows the area of the surfaces, not the number of triangles. Coordinates are in texels, from an origin.
 *
 * @param region what the maps must cover, in the world; its centre is the origin
 * @param texel the side of a texel in the world
 * @param points x, y and z of each point
 * @param triangles x, y and z of each corner
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never compared.
record Proxy(Bounds region, double texel, float[] points, float[] triangles) {
    /** In texels. A square grid this fine has a point in every texel, however it is turned. */
    private static final float SPACING = 0.7f;

    /** In square texels. A triangle of this area takes as long to draw as its points. */
    private static final float LEAST_AREA = 6;

    /** Returns the proxy for maps that have some texels across the diagonal of a region. */
    static Proxy of(List<Occluder> occluders, Bounds region, int side) {
        double texel = Math.max(2 * region.radius() / side, Float.MIN_NORMAL);
        Matrix4 toTexels =
                Matrix4.translation(region.center().mul(-1)).then(Matrix4.scaling(new Vector3(1, 1, 1).mul(1 / texel)));
        Builder builder = new Builder(side);
        occluders.forEach(occluder -> builder.add(occluder, occluder.transform().then(toTexels)));
        return new Proxy(region, texel, builder.points.means(), Arrays.copyOf(builder.triangles, builder.filled));
    }

    private static final class Builder {
        private final int side;
        private final VoxelPoints points = new VoxelPoints(SPACING);
        private float[] triangles = new float[9 * 64];
        private int filled;

        // Of the occluder at hand.
        private float[] positions = {};
        private int[] indices = {};
        private @Nullable SolidTest test;

        Builder(int side) {
            this.side = side;
        }

        void add(Occluder occluder, Matrix4 toTexels) {
            Mesh mesh = occluder.mesh();
            place(mesh.positions(), toTexels);
            indices = mesh.indices();
            test = occluder.solid()
                    .map(program -> new SolidTest(mesh, program, points))
                    .orElse(null);
            for (int corner = 0; corner < indices.length; corner += 3) {
                addTriangle(corner);
            }
            if (test != null) {
                test.flush();
            }
        }

        private void place(float[] local, Matrix4 matrix) {
            positions = positions.length < local.length ? new float[local.length] : positions;
            float[] placed = positions;
            for (int axis = 0; axis < 3; axis++) {
                double x = matrix.get(axis, 0);
                double y = matrix.get(axis, 1);
                double z = matrix.get(axis, 2);
                double shift = matrix.get(axis, 3);
                for (int at = 0; at < local.length; at += 3) {
                    placed[at + axis] = (float) (x * local[at] + y * local[at + 1] + z * local[at + 2] + shift);
                }
            }
        }

        private void addTriangle(int corner) {
            float[] p = positions;
            int a = 3 * indices[corner];
            int b = 3 * indices[corner + 1];
            int c = 3 * indices[corner + 2];
            float ux = p[b] - p[a];
            float uy = p[b + 1] - p[a + 1];
            float uz = p[b + 2] - p[a + 2];
            float vx = p[c] - p[a];
            float vy = p[c + 1] - p[a + 1];
            float vz = p[c + 2] - p[a + 2];
            float uu = ux * ux + uy * uy + uz * uz;
            float vv = vx * vx + vy * vy + vz * vz;
            float uv = ux * vx + uy * vy + uz * vz;
            float ww = uu + vv - 2 * uv;
            float longest = uu > vv ? (uu > ww ? uu : ww) : (vv > ww ? vv : ww);
            if (longest < 2 * SPACING * SPACING) {
                addPoint(corner, 1 / 3f, 1 / 3f);
                return;
            }
            float twiceArea = (float) Math.sqrt(Math.max(0, (double) uu * vv - (double) uv * uv));
            // Only a floor around the region is this long, and too many points would fill it.
            boolean huge = longest > 4f * side * side;
            if (test == null ? huge || twiceArea > 2 * LEAST_AREA : huge && test.isSolidInMiddle(corner)) {
                keep(a, b, c);
            } else if (!huge && twiceArea > 0) {
                float base = (float) Math.sqrt(longest);
                sample(corner, longest == ww ? 0 : longest == vv ? 1 : 2, base, twiceArea / base);
            }
        }

        /** Covers a triangle with rows of points that run along its longest edge, which lies opposite its apex. */
        private void sample(int corner, int apex, float base, float height) {
            int rows = 1 + (int) (height / SPACING);
            for (int row = 0; row < rows; row++) {
                float width = (row + 0.5f) / rows;
                int count = 1 + (int) (width * base / SPACING);
                for (int point = 0; point < count; point++) {
                    float next = width * (point + 0.5f) / count;
                    float previous = width - next;
                    addPoint(
                            corner,
                            apex == 0 ? next : apex == 1 ? 1 - width : previous,
                            apex == 0 ? previous : apex == 1 ? next : 1 - width);
                }
            }
        }

        private void addPoint(int corner, float u, float v) {
            float[] p = positions;
            int a = 3 * indices[corner];
            int b = 3 * indices[corner + 1];
            int c = 3 * indices[corner + 2];
            float w = 1 - u - v;
            float x = w * p[a] + u * p[b] + v * p[c];
            float y = w * p[a + 1] + u * p[b + 1] + v * p[c + 1];
            float z = w * p[a + 2] + u * p[b + 2] + v * p[c + 2];
            if (test == null) {
                points.add(x, y, z);
            } else {
                test.add(corner, u, v, x, y, z);
            }
        }

        private void keep(int a, int b, int c) {
            triangles = filled == triangles.length ? Arrays.copyOf(triangles, 2 * filled) : triangles;
            System.arraycopy(positions, a, triangles, filled, 3);
            System.arraycopy(positions, b, triangles, filled + 3, 3);
            System.arraycopy(positions, c, triangles, filled + 6, 3);
            filled += 9;
        }
    }
}
