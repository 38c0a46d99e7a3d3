package dev.lambent.backend.software;

/** Projects, culls and clips triangles, and hands those that may cover a sample to the bins. For one thread. */
final class GeometryStage {
    /** The ints of a snapped vertex: x, y, the bits of z/w and the bits of 1/w. */
    static final int VERTEX = 4;

    /** Stands for the x of a vertex that needs clipping. */
    private static final int OUTSIDE = Integer.MIN_VALUE;

    /** Adding 1.5 x 2^52 rounds a double and leaves the whole number in its low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private final int[] vertices = new int[VERTEX * 3 * Meshlets.TRIANGLES];
    private final int[] polygon = new int[VERTEX * Clipper.MAX_CORNERS];
    private final Clipper clipper = new Clipper();

    /** Fills the bins with the chunks that start within a range of the frame's triangles. */
    void process(PassState frame, long first, long end, Bins bins) {
        bins.clear(frame.grid);
        for (int draw = 0; draw < frame.instances.length && frame.firstTriangles[draw] < end; draw++) {
            if (frame.firstTriangles[draw + 1] <= first) {
                continue;
            }
            DrawInstance instance = frame.instances[draw];
            for (int index = 0; index < instance.chunks.count(); index++) {
                long start = frame.firstTriangles[draw] + (long) index * Meshlets.TRIANGLES;
                if (start >= first && start < end) {
                    Meshlets.Chunk chunk = instance.chunks.get(index);
                    if (!instance.misses(chunk.box, frame.grid)) {
                        project(instance, chunk.positions);
                        assemble(instance, chunk.corners, index * Meshlets.TRIANGLES, bins);
                    }
                }
            }
        }
        bins.sort();
    }

    private void project(DrawInstance instance, float[] positions) {
        for (int from = 0, to = 0; from < positions.length; from += 3, to += VERTEX) {
            double px = positions[from];
            double py = positions[from + 1];
            double pz = positions[from + 2];
            double x = instance.project(0, px, py, pz);
            double y = instance.project(1, px, py, pz);
            double z = instance.project(2, px, py, pz);
            double w = instance.project(3, px, py, pz);
            if (Clipper.holds(x, y, z, w)) {
                snap(x, y, z, w, vertices, to);
            } else {
                vertices[to] = OUTSIDE;
            }
        }
    }

    private static void snap(double x, double y, double z, double w, int[] into, int at) {
        double inverse = 1 / w;
        into[at] = (int) Double.doubleToRawLongBits(x * inverse + ROUNDER);
        into[at + 1] = (int) Double.doubleToRawLongBits(y * inverse + ROUNDER);
        into[at + 2] = Float.floatToRawIntBits((float) (z * inverse));
        into[at + 3] = Float.floatToRawIntBits((float) inverse);
    }

    private void assemble(DrawInstance instance, char[] corners, int firstTriangle, Bins bins) {
        int[] snapped = vertices;
        for (int i = 0, triangle = firstTriangle; i < corners.length; i += 3, triangle++) {
            int a = VERTEX * corners[i];
            int b = VERTEX * corners[i + 1];
            int c = VERTEX * corners[i + 2];
            if (snapped[a] == OUTSIDE || snapped[b] == OUTSIDE || snapped[c] == OUTSIDE) {
                clip(instance, triangle, bins);
            } else {
                face(instance, snapped, a, b, c, triangle, 0, bins);
            }
        }
    }

    private void clip(DrawInstance instance, int triangle, Bins bins) {
        instance.projectTriangle(triangle, clipper.points());
        int count = clipper.clip();
        double[] points = clipper.points();
        for (int i = 0; i < count; i++) {
            int at = DrawInstance.POINT * i;
            snap(points[at], points[at + 1], points[at + 2], points[at + 3], polygon, VERTEX * i);
        }
        for (int i = 2; i < count; i++) {
            face(instance, polygon, 0, VERTEX * (i - 1), VERTEX * i, triangle, Bins.CLIPPED, bins);
        }
    }

    private static void face(DrawInstance instance, int[] v, int a, int b, int c, int triangle, int flags, Bins bins) {
        long area = (long) (v[b] - v[a]) * (v[c + 1] - v[a + 1]) - (long) (v[c] - v[a]) * (v[b + 1] - v[a + 1]);
        boolean clockwise = area > 0;
        int surface = clockwise ? instance.clockwise : instance.counterClockwise;
        if (surface >= 0 && area != 0) {
            int tag = (surface << Bins.FLAG_BITS) | flags | (clockwise ? 0 : Bins.SWAPPED);
            bins.add(v, a, clockwise ? b : c, clockwise ? c : b, triangle, tag);
        }
    }
}
