package dev.lambent.occlusion;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Mesh;
import java.util.Arrays;
import java.util.List;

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
        Matrix4 toTexels = toTexels(region, texel);
        Builder builder = new Builder(side);
        occluders.forEach(occluder -> builder.add(occluder, occluder.transform().then(toTexels)));
        return new Proxy(region, texel, builder.points.means(), Arrays.copyOf(builder.triangles, builder.filled));
    }

    /** Returns the transform from the world to its coordinates. */
    Matrix4 toTexels() {
        return toTexels(region, texel);
    }

    private static Matrix4 toTexels(Bounds region, double texel) {
        return Matrix4.translation(region.center().mul(-1)).then(Matrix4.scaling(new Vector3(1, 1, 1).mul(1 / texel)));
    }

    private static final class Builder {

        private final int side;
        private final VoxelPoints points = new VoxelPoints(SPACING);
        private float[] triangles = new float[9 * 64];
        private int filled;

        Builder(int side) {
            this.side = side;
        }

        void add(Occluder occluder, Matrix4 toTexels) {
            PlacedTriangles placed = new PlacedTriangles(occluder.mesh(), toTexels);
            if (occluder.solid().isPresent()) {
                new Holed(occluder.mesh(), occluder.solid().get(), placed).addAll();
                return;
            }
            PlacedTriangles.Points all =
                    (u, v, share) -> points.add(placed.at(u, v, 0), placed.at(u, v, 1), placed.at(u, v, 2));
            for (int corner = 0; corner < placed.corners(); corner += 3) {
                placed.moveTo(corner);
                if (placed.isLargerThan(LEAST_AREA) || isHuge(placed)) {
                    keep(placed);
                } else {
                    placed.cover(SPACING, all);
                }
            }
        }

        /** Only a floor around the region is this long, and too many points would fill it. */
        private boolean isHuge(PlacedTriangles triangle) {
            return triangle.isLongerThan(2f * side);
        }

        private void keep(PlacedTriangles triangle) {
            triangles = filled == triangles.length ? Arrays.copyOf(triangles, 2 * filled) : triangles;
            triangle.copyTo(triangles, filled);
            filled += 9;
        }

        /** An occluder whose material is asked which points are solid. */
        private final class Holed implements PlacedTriangles.Points {

            private final PlacedTriangles placed;
            private final PointProgram solid;
            private final float[] waiting = new float[3 * PointProgram.BATCH];
            private int corner;

            Holed(Mesh mesh, BoundProgram program, PlacedTriangles placed) {
                this.placed = placed;
                solid = new PointProgram(mesh, program, this::addIfSolid);
            }

            void addAll() {
                for (corner = 0; corner < placed.corners(); corner += 3) {
                    placed.moveTo(corner);
                    if (!isHuge(placed)) {
                        placed.cover(SPACING, this);
                    } else if (solid.inMiddle(corner) > 0) {
                        keep(placed);
                    }
                }
                solid.flush();
            }

            @Override
            public void add(float u, float v, float share) {
                int lane = solid.add(corner, u, v);
                for (int axis = 0; axis < 3; axis++) {
                    waiting[3 * lane + axis] = placed.at(u, v, axis);
                }
            }

            private void addIfSolid(int lane) {
                if (solid.output(0, lane) > 0) {
                    points.add(waiting[3 * lane], waiting[3 * lane + 1], waiting[3 * lane + 2]);
                }
            }
        }
    }
}
