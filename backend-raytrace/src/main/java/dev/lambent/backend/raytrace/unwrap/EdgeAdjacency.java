package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Which pieces meet at each edge, whether or not they share vertices. */
final class EdgeAdjacency {
    /** Corners closer than this share of the object's radius are one. */
    private static final double WELD = 2e-6;

    /** Normals on both sides of an edge that differ by less than 12 degrees leave no visible crease. */
    private static final double SMOOTH_COSINE = 0.978;

    private final SubTriangles pieces;
    private final double creaseCosine;
    private final int[] twins;

    private record Place(long x, long y, long z) {}

    private record Edge(int from, int to) {}

    /** The crease angle, in degrees, applies to a mesh without normals. */
    EdgeAdjacency(SubTriangles pieces, double crease) {
        this.pieces = pieces;
        creaseCosine = StrictMath.cos(StrictMath.toRadians(crease)) - 1e-5;
        twins = new int[3 * pieces.count()];
        Arrays.fill(twins, -1);
        int[] vertices = weld();
        Map<Edge, Integer> open = new HashMap<>();
        for (int edge = 0; edge < twins.length; edge++) {
            int from = vertices[edge];
            int to = vertices[SubTriangles.next(edge)];
            Integer twin = open.remove(new Edge(to, from));
            if (twin != null) {
                twins[edge] = twin;
                twins[twin] = edge;
            } else if (from != to && pieces.areaVector(edge / 3).length() > 0) {
                open.put(new Edge(from, to), edge);
            }
        }
    }

    private int[] weld() {
        int[] vertices = new int[twins.length];
        Map<Place, Integer> numbers = new HashMap<>();
        double scale =
                twins.length == 0 ? 1 : 1 / (WELD * pieces.object.bounds().radius());
        for (int corner = 0; corner < vertices.length; corner++) {
            Vector3 point = pieces.position(corner).mul(scale);
            Place place = new Place(Math.round(point.x()), Math.round(point.y()), Math.round(point.z()));
            numbers.putIfAbsent(place, numbers.size());
            vertices[corner] = Objects.requireNonNull(numbers.get(place));
        }
        return vertices;
    }

    /** Returns the edge that runs the other way along one, or -1. */
    int twin(int edge) {
        return twins[edge];
    }

    /** Returns whether the surface goes on across an edge without a crease. */
    boolean isSmooth(int edge) {
        int twin = twins[edge];
        if (twin < 0) {
            return false;
        }
        if (!pieces.object.mesh().attributes().contains(Attribute.NORMAL)) {
            return pieces.areaVector(edge / 3)
                            .normalize()
                            .dot(pieces.areaVector(twin / 3).normalize())
                    >= creaseCosine;
        }
        return normal(edge).dot(normal(SubTriangles.next(twin))) > SMOOTH_COSINE
                && normal(twin).dot(normal(SubTriangles.next(edge))) > SMOOTH_COSINE;
    }

    private Vector3 normal(int corner) {
        return new Vector3(
                        pieces.value(Attribute.NORMAL, corner, 0),
                        pieces.value(Attribute.NORMAL, corner, 1),
                        pieces.value(Attribute.NORMAL, corner, 2))
                .normalize();
    }

    /** Returns for each piece the number of its group, counted from 0; a group is joined by edges that pass a test. */
    int[] groups(IntPredicate joins) {
        int[] groups = new int[pieces.count()];
        Arrays.fill(groups, -1);
        int[] queue = new int[groups.length];
        int count = 0;
        for (int seed = 0; seed < groups.length; seed++) {
            if (groups[seed] >= 0) {
                continue;
            }
            groups[seed] = count;
            queue[0] = seed;
            for (int head = 0, tail = 1; head < tail; head++) {
                for (int edge = 3 * queue[head]; edge < 3 * queue[head] + 3; edge++) {
                    if (twins[edge] >= 0 && groups[twins[edge] / 3] < 0 && joins.test(edge)) {
                        groups[twins[edge] / 3] = count;
                        queue[tail++] = twins[edge] / 3;
                    }
                }
            }
            count++;
        }
        return groups;
    }
}
