package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Pieces of one object that hang together and lie in one plane, such as a floor or one face of a wall.
 *
 * @param members their numbers
 * @param corners the places of their corners, as they were before any cut
 * @param level the normal's dot product with each point of the plane
 */
record Facet(
        int object,
        List<Integer> members,
        List<Vector3> corners,
        Vector3 normal,
        double level,
        double area,
        Bounds box) {
    private static final double FLAT_COSINE = 0.9999;

    /** In texels: the least area that counts, the least length of a wall, and the widest gap that counts as closed. */
    private static final double LEAST_AREA = 8;

    private static final double LEAST_LENGTH = 2;
    private static final double GAP = 0.1;

    /** A wall at a flatter angle than 8 degrees divides nothing. */
    private static final double PARALLEL_COSINE = 0.99;

    /** A stretch of a facet on which another stands. The other's plane is given as a facet's is. */
    record Wall(Vector3 from, Vector3 to, Vector3 normal, double level) {
        double length() {
            return to.sub(from).length();
        }

        /** Returns how far a point lies in front of it. */
        double side(Vector3 point) {
            return normal.dot(point) - level;
        }

        double distanceTo(Vector3 point) {
            Vector3 along = to.sub(from);
            double share = Math.max(0, Math.min(1, point.sub(from).dot(along) / along.dot(along)));
            return from.add(along.mul(share)).sub(point).length();
        }
    }

    /** Returns those of an object that span several texels of a width. */
    static List<Facet> of(int object, SubTriangles pieces, EdgeAdjacency edges, double texel) {
        Vector3[] areas =
                IntStream.range(0, pieces.count()).mapToObj(pieces::areaVector).toArray(Vector3[]::new);
        int[] groups = edges.groups(edge ->
                areas[edge / 3].normalize().dot(areas[edges.twin(edge) / 3].normalize()) > FLAT_COSINE);
        Map<Integer, List<Integer>> byGroup = IntStream.range(0, groups.length)
                .boxed()
                .collect(Collectors.groupingBy(piece -> groups[piece], TreeMap::new, Collectors.toList()));
        List<Facet> facets = new ArrayList<>();
        for (List<Integer> members : byGroup.values()) {
            Vector3 sum = members.stream().map(piece -> areas[piece]).reduce(Vector3.ZERO, Vector3::add);
            if (sum.length() > LEAST_AREA * texel * texel) {
                List<Vector3> corners = IntStream.range(0, 3 * members.size())
                        .mapToObj(i -> pieces.position(3 * members.get(i / 3) + i % 3))
                        .toList();
                Vector3 normal = sum.normalize();
                double level = normal.dot(corners.get(0));
                // Many small bends add up.
                if (corners.stream().allMatch(corner -> Math.abs(normal.dot(corner) - level) < GAP * texel)) {
                    Bounds box = corners.stream().map(at -> new Bounds(at, at)).reduce(Bounds.EMPTY, Bounds::union);
                    facets.add(new Facet(object, members, corners, normal, level, sum.length(), box));
                }
            }
        }
        return facets;
    }

    /** Returns where another facet stands on this one, on either side, or passes through it. */
    List<Wall> wallsOf(Facet other, double texel) {
        double gap = GAP * texel;
        if (Math.abs(normal.dot(other.normal)) > PARALLEL_COSINE || !isNear(other.box, 2 * gap)) {
            return List.of();
        }
        Vector3 cross = normal.cross(other.normal);
        Vector3 along = cross.normalize();
        Vector3 start = other.normal
                .cross(cross)
                .mul(level)
                .add(cross.cross(normal).mul(other.level))
                .mul(1 / cross.dot(cross));
        List<Stretch> stretches = new ArrayList<>();
        for (int first = 0; first < other.corners.size(); first += 3) {
            for (double height : new double[] {gap, -gap}) {
                slice(other.corners.subList(first, first + 3), level + height, along, stretches);
            }
        }
        return joined(stretches, gap).stream()
                .filter(stretch -> stretch.to - stretch.from > LEAST_LENGTH * texel)
                .map(stretch -> new Wall(
                        start.add(along.mul(stretch.from)),
                        start.add(along.mul(stretch.to)),
                        other.normal,
                        other.level))
                .toList();
    }

    private boolean isNear(Bounds other, double gap) {
        Vector3 after = other.min().sub(box.max());
        Vector3 before = box.min().sub(other.max());
        return Math.max(after.x(), Math.max(after.y(), after.z())) < gap
                && Math.max(before.x(), Math.max(before.y(), before.z())) < gap;
    }

    private record Stretch(double from, double to) {}

    /** Adds the stretch along a direction in which a triangle crosses the plane at a level, if it does. */
    private void slice(List<Vector3> triangle, double at, Vector3 along, List<Stretch> stretches) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            Vector3 one = triangle.get(i);
            Vector3 next = triangle.get((i + 1) % 3);
            double above = normal.dot(one) - at;
            double nextAbove = normal.dot(next) - at;
            if ((above < 0) != (nextAbove < 0)) {
                double place = along.dot(one) + along.dot(next.sub(one)) * above / (above - nextAbove);
                from = Math.min(from, place);
                to = Math.max(to, place);
            }
        }
        if (from < to) {
            stretches.add(new Stretch(from, to));
        }
    }

    private static List<Stretch> joined(List<Stretch> stretches, double gap) {
        stretches.sort(Comparator.comparingDouble(Stretch::from));
        List<Stretch> joined = new ArrayList<>();
        for (Stretch next : stretches) {
            int last = joined.size() - 1;
            if (last >= 0 && next.from < joined.get(last).to + gap) {
                joined.set(last, new Stretch(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
