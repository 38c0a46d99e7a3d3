package dev.lambent.backend.software;

/** Cuts a triangle to the near and far planes and the guard band (Sutherland and Hodgman, 1974). For one thread. */
final class Clipper {
    private static final int PLANES = 6;
    private static final int POINT = DrawInstance.POINT;

    /** A plane adds one corner to a convex polygon; the rest is room for one that rounding has dented. */
    static final int MAX_CORNERS = 3 << PLANES;

    private double[] points = new double[POINT * MAX_CORNERS];
    private double[] spare = new double[POINT * MAX_CORNERS];

    /** Returns whether a projected point needs no clipping. */
    static boolean holds(double x, double y, double z, double w) {
        double guard = SampleGrid.GUARD_BAND * w;
        return z >= 0 && z <= w && Math.abs(x) <= guard && Math.abs(y) <= guard && w > 0 && w <= Double.MAX_VALUE;
    }

    /** Returns where the triangle goes before {@link #clip}, and where the polygon is afterwards. */
    double[] points() {
        return points;
    }

    /** Returns the number of corners left. */
    int clip() {
        int count = 3;
        for (int plane = 0; plane < PLANES && count > 0; plane++) {
            count = cut(plane, count);
        }
        for (int at = 0; at < POINT * count; at += POINT) {
            double w = points[at + 3];
            // Only a degenerate or overflowing projection gets here.
            if (!(w > 0 && Math.abs(points[at]) + Math.abs(points[at + 1]) < 3 * SampleGrid.GUARD_BAND * w)) {
                return 0;
            }
            points[at + 2] = Math.max(0, Math.min(w, points[at + 2]));
        }
        return count;
    }

    private int cut(int plane, int count) {
        int kept = 0;
        int previous = POINT * (count - 1);
        for (int current = 0; current < POINT * count; current += POINT) {
            boolean inside = distance(plane, current) >= 0;
            if (inside != (distance(plane, previous) >= 0)) {
                cross(plane, inside ? current : previous, inside ? previous : current, POINT * kept++);
            }
            if (inside) {
                System.arraycopy(points, current, spare, POINT * kept++, POINT);
            }
            previous = current;
        }
        double[] result = spare;
        spare = points;
        points = result;
        return kept;
    }

    /** Always goes from the inner end, so that both triangles on an edge get the very same point. */
    private void cross(int plane, int inner, int outer, int to) {
        double share = distance(plane, inner) / (distance(plane, inner) - distance(plane, outer));
        for (int i = 0; i < POINT; i++) {
            spare[to + i] = points[inner + i] + share * (points[outer + i] - points[inner + i]);
        }
    }

    private double distance(int plane, int at) {
        double w = points[at + 3];
        return switch (plane) {
            case 0 -> w - points[at + 2];
            case 1 -> points[at + 2];
            case 2 -> SampleGrid.GUARD_BAND * w - points[at];
            case 3 -> SampleGrid.GUARD_BAND * w + points[at];
            case 4 -> SampleGrid.GUARD_BAND * w - points[at + 1];
            default -> SampleGrid.GUARD_BAND * w + points[at + 1];
        };
    }
}
