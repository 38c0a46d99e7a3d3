package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts a surface into charts that face about one way, and projects each onto its plane. */
final class Charts {
    /** Pieces within 52 degrees of the chart's first one join it, so a texel is stretched by 1.6 at most. */
    private static final double CONE_COSINE = 0.615;

    /** Overlap is looked for in cells this many texels wide. Pieces that lie three cells apart in depth overlap. */
    private static final double CELL = 2;

    private static final int TURNS = 8;
    private static final int LONGEST = 4096;

    private final SubTriangles pieces;
    private final EdgeAdjacency edges;
    private final WallCuts walls;
    private final double finest;
    private final float[] corners;
    private final boolean[] taken;
    private final int[] queue;
    private final ClippedTriangle polygon = new ClippedTriangle();

    /** Pieces whose corners lie in a rectangle of whole texels that starts at 0, 0. */
    record Chart(List<Integer> members, int width, int height) {}

    private record Plane(Vector3 origin, Vector3 across, Vector3 up, Vector3 normal, double texel) {}

    private Charts(SubTriangles pieces, EdgeAdjacency edges, WallCuts walls, double finest) {
        this.pieces = pieces;
        this.edges = edges;
        this.walls = walls;
        this.finest = finest;
        corners = new float[6 * pieces.count()];
        taken = new boolean[pieces.count()];
        queue = new int[pieces.count()];
    }

    /** Returns a layout whose finest texels have a width in scene units. */
    static AtlasLayout unwrap(SubTriangles pieces, EdgeAdjacency edges, WallCuts walls, double finest) {
        Charts charts = new Charts(pieces, edges, walls, finest);
        double[] areas = IntStream.range(0, pieces.count())
                .mapToDouble(piece -> pieces.areaVector(piece).length())
                .toArray();
        List<Chart> all = new ArrayList<>();
        IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(piece -> -areas[piece]))
                .forEachOrdered(seed -> {
                    if (!charts.taken[seed] && areas[seed] > 0) {
                        all.add(charts.fit(charts.grow(seed)));
                    }
                });
        return new AtlasLayout(pieces, edges, walls, charts.corners, ShelfPacker.pack(all, charts.corners), false);
    }

    private int[] grow(int seed) {
        Vector3 normal = pieces.areaVector(seed).normalize();
        Vector3 origin = pieces.position(3 * seed);
        Vector3 across = pieces.position(3 * seed + 1).sub(origin).normalize();
        double coarseness = pieces.coarseness(seed);
        Plane plane = new Plane(origin, across, normal.cross(across), normal, finest * coarseness);
        Map<Long, Double> depths = new HashMap<>();
        taken[seed] = place(seed, plane, depths);
        queue[0] = seed;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            for (int edge = 3 * queue[head]; edge < 3 * queue[head] + 3; edge++) {
                int other = Math.floorDiv(edges.twin(edge), 3);
                if (other >= 0
                        && !taken[other]
                        && walls.cell(other) == walls.cell(seed)
                        && pieces.areaVector(other).normalize().dot(normal) > CONE_COSINE
                        && pieces.coarseness(other) == coarseness
                        && (edges.isSmooth(edge) || pieces.areaVector(other).length() < plane.texel * plane.texel)
                        && place(other, plane, depths)) {
                    taken[other] = true;
                    queue[tail++] = other;
                }
            }
        }
        return Arrays.copyOf(queue, tail);
    }

    /** Projects a piece, and returns whether it lies clear of the rest of the chart, as a spiral ramp does not. */
    private boolean place(int piece, Plane plane, Map<Long, Double> depths) {
        float[] cells = new float[6];
        Vector3 first = pieces.position(3 * piece).sub(plane.origin).mul(1 / (plane.texel * CELL));
        for (int i = 0; i < 3; i++) {
            Vector3 point = pieces.position(3 * piece + i).sub(plane.origin).mul(1 / plane.texel);
            corners[6 * piece + 2 * i] = (float) point.dot(plane.across);
            corners[6 * piece + 2 * i + 1] = (float) point.dot(plane.up);
            cells[2 * i] = (float) (point.dot(plane.across) / CELL);
            cells[2 * i + 1] = (float) (point.dot(plane.up) / CELL);
        }
        Vector3 normal = pieces.areaVector(piece).normalize();
        double slopeX = -normal.dot(plane.across) / normal.dot(plane.normal);
        double slopeY = -normal.dot(plane.up) / normal.dot(plane.normal);
        Map<Long, Double> own = new HashMap<>();
        polygon.forEachCell(
                cells,
                0,
                0,
                (x, y) -> own.put(
                        x * 0x9E3779B97F4A7C15L + y,
                        first.dot(plane.normal) + slopeX * (x + 0.5 - cells[0]) + slopeY * (y + 0.5 - cells[1])));
        for (Map.Entry<Long, Double> cell : own.entrySet()) {
            if (Math.abs(depths.getOrDefault(cell.getKey(), cell.getValue()) - cell.getValue()) > 3) {
                return false;
            }
        }
        own.forEach(depths::putIfAbsent);
        return true;
    }

    /** Turns a chart into its smallest rectangle, and stretches that to whole texels, so that a wall has no partial ones. */
    private Chart fit(int[] members) {
        double[] best = box(members, 1, 0);
        for (int turn = 1; turn < 3 + TURNS; turn++) {
            double angle = Math.PI / 2 * (turn - 2) / (TURNS + 1);
            if (turn < 3) {
                int from = 2 * (3 * members[0] + turn);
                int to = 2 * SubTriangles.next(3 * members[0] + turn);
                angle = StrictMath.atan2(corners[to + 1] - corners[from + 1], corners[to] - corners[from]);
            }
            double[] box = box(members, StrictMath.cos(angle), StrictMath.sin(angle));
            best = box[4] * box[5] < 0.999 * best[4] * best[5] ? box : best;
        }
        if (best[5] > best[4]) {
            best = box(members, -best[1], best[0]);
        }
        int width = (int) Math.max(1, Math.min(LONGEST, Math.round(best[4])));
        int height = (int) Math.max(1, Math.min(LONGEST, Math.round(best[5])));
        for (int piece : members) {
            for (int at = 6 * piece; at < 6 * piece + 6; at += 2) {
                double x = best[0] * corners[at] + best[1] * corners[at + 1];
                double y = best[0] * corners[at + 1] - best[1] * corners[at];
                corners[at] = (float) ((x - best[2]) * width / Math.max(best[4], 1e-30));
                corners[at + 1] = (float) ((y - best[3]) * height / Math.max(best[5], 1e-30));
            }
        }
        return new Chart(Arrays.stream(members).boxed().toList(), width, height);
    }

    /** Returns the cosine and sine of a turn, then the least x and y, the width and the height after it. */
    private double[] box(int[] members, double cos, double sin) {
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        double bottom = Double.MAX_VALUE;
        double top = -Double.MAX_VALUE;
        for (int piece : members) {
            for (int at = 6 * piece; at < 6 * piece + 6; at += 2) {
                double x = cos * corners[at] + sin * corners[at + 1];
                double y = cos * corners[at + 1] - sin * corners[at];
                left = Math.min(left, x);
                right = Math.max(right, x);
                bottom = Math.min(bottom, y);
                top = Math.max(top, y);
            }
        }
        return new double[] {cos, sin, left, bottom, right - left, top - bottom};
    }
}
