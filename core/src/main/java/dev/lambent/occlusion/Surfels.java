package dev.lambent.occlusion;

import dev.lambent.math.Matrix4;
import java.util.Arrays;
import java.util.List;

/**
 * Absorbers as small flat pieces, one for each cell of a grid, in the coordinates of a {@link Proxy}.
 *
 * @param positions x, y and z of each
 * @param values for each, the normal whose length is its area, and its optical depth in red, green and blue
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never compared.
record Surfels(float[] positions, float[] values) {

    static final int STRIDE = 6;

    /** In the proxy's texels; half a texel of a {@link TintMap}. */
    private static final float SPACING = 1;

    /** A surface that takes less of the light than this is left out. */
    private static final float FAINTEST = 0.01f;

    static Surfels of(List<Absorber> absorbers, Proxy proxy) {
        Builder builder = new Builder();
        for (Absorber absorber : absorbers) {
            builder.new Part(absorber, proxy.toTexels()).addAll();
        }
        return builder.build();
    }

    int count() {
        return positions.length / 3;
    }

    private static final class Builder {

        private final VoxelPoints cells = new VoxelPoints(SPACING);

        /** As the values, but with each optical depth times its area. */
        private float[] sums = new float[STRIDE * 1024];

        private void add(float[] piece, int at, float red, float green, float blue) {
            int to = STRIDE * cells.add(piece[at], piece[at + 1], piece[at + 2]);
            sums = to == sums.length ? Arrays.copyOf(sums, 2 * to) : sums;
            float x = piece[at + 3];
            float y = piece[at + 4];
            float z = piece[at + 5];
            // The two faces of a thin pane share a cell, and both absorb.
            float side = x * sums[to] + y * sums[to + 1] + z * sums[to + 2] < 0 ? -1 : 1;
            float area = (float) Math.sqrt(x * x + y * y + z * z);
            sums[to] += side * x;
            sums[to + 1] += side * y;
            sums[to + 2] += side * z;
            sums[to + 3] += area * red;
            sums[to + 4] += area * green;
            sums[to + 5] += area * blue;
        }

        Surfels build() {
            float[] positions = cells.means();
            float[] values = Arrays.copyOf(sums, 2 * positions.length);
            for (int at = 0; at < values.length; at += STRIDE) {
                float area = (float) Math.sqrt(
                        values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2]);
                for (int channel = 3; channel < STRIDE; channel++) {
                    values[at + channel] = area > 0 ? values[at + channel] / area : 0;
                }
            }
            return new Surfels(positions, values);
        }

        /** The pieces of one absorber. */
        private final class Part implements PlacedTriangles.Points {

            private final PlacedTriangles placed;
            private final PointProgram depth;

            /** For each lane, a position and a normal whose length is an area. */
            private final float[] waiting = new float[6 * PointProgram.BATCH];

            private int corner;

            Part(Absorber absorber, Matrix4 toTexels) {
                placed = new PlacedTriangles(
                        absorber.mesh(), absorber.transform().then(toTexels));
                depth = new PointProgram(absorber.mesh(), absorber.opticalDepth(), this::finish);
            }

            void addAll() {
                for (corner = 0; corner < placed.corners(); corner += 3) {
                    placed.moveTo(corner);
                    placed.cover(SPACING, this);
                }
                depth.flush();
            }

            @Override
            public void add(float u, float v, float share) {
                int at = 6 * depth.add(corner, u, v);
                for (int axis = 0; axis < 3; axis++) {
                    waiting[at + axis] = placed.at(u, v, axis);
                    waiting[at + 3 + axis] = share * placed.area(axis);
                }
            }

            private void finish(int lane) {
                float red = depth.output(0, lane);
                float green = depth.output(1, lane);
                float blue = depth.output(2, lane);
                if (red + green + blue > 3 * FAINTEST) {
                    Builder.this.add(waiting, 6 * lane, red, green, blue);
                }
            }
        }
    }
}
