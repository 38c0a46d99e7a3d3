package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.backend.raytrace.unwrap.Facet.Wall;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts an object's flat parts along the walls that stand on them, so that no texel lies on both sides of one and mixes
 * their light. Each facet is divided as a BSP tree is, into cells that get charts of their own.
 */
final class WallCuts {
    /** These bound the time. The largest facets and the longest walls come first. */
    private static final int MOST_FACETS = 2048;

    private static final int MOST_WALLS = 256;

    /** A corner that is this share of the object's reach from a wall lies in it. Less would be lost in welding. */
    private static final double TOLERANCE = 1e-5;

    private final SubTriangles pieces;
    private final double texel;
    private final double tolerance;

    /** By piece. One that is not listed is in cell 0. */
    private final Map<Integer, Integer> cells = new HashMap<>();

    /** By cell, less 1: the walls of the facet that it is part of. */
    private final List<List<Wall>> wallsByCell = new ArrayList<>();

    /** Where edges have been split. Every piece along such an edge is split there too, or cracks would show. */
    private final Map<Edge, Vector3> splits = new HashMap<>();

    private record Edge(Vector3 from, Vector3 to) {}

    /** Starts without any cut, for texels of a width. */
    WallCuts(SubTriangles pieces, double texel) {
        this.pieces = pieces;
        this.texel = texel;
        tolerance = pieces.count() == 0
                ? 0
                : TOLERANCE
                        * (pieces.object.bounds().radius()
                                + pieces.object.bounds().center().length() / 10);
    }

    /** Returns those of a scene's facets that are worth the time. */
    static List<Facet> largest(List<Facet> facets) {
        return facets.stream()
                .sorted(Comparator.comparingDouble(facet -> -facet.area()))
                .limit(MOST_FACETS)
                .toList();
    }

    /** Cuts the object of a number along all facets, and returns whether its pieces changed. */
    boolean cut(int object, List<Facet> facets) {
        int before = pieces.count();
        for (Facet facet : facets) {
            if (facet.object() == object) {
                List<Wall> walls = facets.stream()
                        .flatMap(other -> facet.wallsOf(other, texel).stream())
                        .filter(wall -> divides(wall, facet.members()))
                        .sorted(Comparator.comparingDouble(wall -> -wall.length()))
                        .limit(MOST_WALLS)
                        .toList();
                if (!walls.isEmpty()) {
                    divide(new ArrayList<>(facet.members()), walls, walls);
                }
            }
        }
        if (!splits.isEmpty()) {
            conform(new ArrayList<>(IntStream.range(0, pieces.count()).boxed().toList()));
        }
        return pieces.count() > before;
    }

    /** Returns whether a wall stands on some pieces and has some of them on each side. */
    private boolean divides(Wall wall, List<Integer> members) {
        Vector3 along = wall.to().sub(wall.from()).normalize();
        boolean front = false;
        boolean back = false;
        for (int piece : members) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            double first = Double.POSITIVE_INFINITY;
            double last = Double.NEGATIVE_INFINITY;
            for (int corner = 3 * piece; corner < 3 * piece + 3; corner++) {
                Vector3 point = pieces.position(corner);
                least = Math.min(least, wall.side(point));
                most = Math.max(most, wall.side(point));
                first = Math.min(first, along.dot(point.sub(wall.from())));
                last = Math.max(last, along.dot(point.sub(wall.from())));
            }
            if (least <= tolerance && most >= -tolerance && last > tolerance && first < wall.length() - tolerance) {
                front |= most > tolerance;
                back |= least < -tolerance;
            }
        }
        return front && back;
    }

    /** Divides a cell along the first of some walls that crosses it, and its halves along the rest. */
    private void divide(List<Integer> members, List<Wall> walls, List<Wall> all) {
        for (int i = 0; i < walls.size(); i++) {
            Wall wall = walls.get(i);
            if (divides(wall, members)) {
                split(members, wall);
                List<Wall> rest = walls.subList(i + 1, walls.size());
                for (int sign : new int[] {1, -1}) {
                    divide(
                            new ArrayList<>(members.stream()
                                    .filter(piece -> (wall.side(pieces.center(piece)) > 0) == (sign > 0))
                                    .toList()),
                            rest.stream()
                                    .filter(next -> sign * wall.side(next.from()) > tolerance
                                            || sign * wall.side(next.to()) > tolerance)
                                    .toList(),
                            all);
                }
                return;
            }
        }
        wallsByCell.add(all);
        members.forEach(piece -> cells.put(piece, wallsByCell.size()));
    }

    /** Splits each edge that crosses a wall's plane. New pieces are added to the list. */
    private void split(List<Integer> members, Wall wall) {
        for (int i = 0; i < members.size(); i++) {
            int piece = members.get(i);
            while (splitAsNeighbours(piece, members) || splitAt(wall, piece, members)) {
                // What is left of the piece may have more edges to split.
            }
        }
    }

    private boolean splitAt(Wall wall, int piece, List<Integer> members) {
        for (int edge = 3 * piece; edge < 3 * piece + 3; edge++) {
            Vector3 from = pieces.position(edge);
            Vector3 to = pieces.position(SubTriangles.next(edge));
            double one = wall.side(from);
            double other = wall.side(to);
            if (Math.min(one, other) < -tolerance && Math.max(one, other) > tolerance) {
                Vector3 point = from.add(to.sub(from).mul(one / (one - other)));
                splits.put(new Edge(from, to), point);
                splits.put(new Edge(to, from), point);
                return splitAsNeighbours(piece, members);
            }
        }
        return false;
    }

    private void conform(List<Integer> members) {
        for (int i = 0; i < members.size(); i++) {
            while (splitAsNeighbours(members.get(i), members)) {
                // Each half of an edge may have been split again.
            }
        }
    }

    private boolean splitAsNeighbours(int piece, List<Integer> members) {
        for (int edge = 3 * piece; edge < 3 * piece + 3; edge++) {
            Vector3 point = splits.get(new Edge(pieces.position(edge), pieces.position(SubTriangles.next(edge))));
            if (point != null) {
                int added = pieces.split(edge, point);
                members.add(added);
                cells.put(added, cell(piece));
                return true;
            }
        }
        return false;
    }

    /** Returns the number of a piece's cell. Pieces of different cells must not share a chart. */
    int cell(int piece) {
        return cells.getOrDefault(piece, 0);
    }

    /** Returns whether a wall stands at some share of the way along an edge, so that light must not pass there. */
    boolean isWalled(int edge, double share) {
        int cell = cell(edge / 3);
        if (cell == 0) {
            return false;
        }
        Vector3 from = pieces.position(edge);
        Vector3 point =
                from.add(pieces.position(SubTriangles.next(edge)).sub(from).mul(share));
        return wallsByCell.get(cell - 1).stream().anyMatch(wall -> wall.distanceTo(point) < texel / 4);
    }
}
