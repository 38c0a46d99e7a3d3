package dev.lambent.backend.opengl;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the frustum leaves of a triangle (Sutherland and Hodgman 1974).
 *
 * @param index the triangle's number in its mesh
 * @param polygon its corners, each as the weights of the triangle's three
 * @param reach how many times as far out as the polygon's nearest corner the triangle's farthest is
 */
record ClippedTriangle(int index, List<Vector3> polygon, double reach) {
    /** Returns nothing for a triangle that is seen whole or not at all. */
    static Optional<ClippedTriangle> of(Mesh mesh, int index, Matrix4 toClip) {
        List<ClipPoint> corners = IntStream.range(0, 3)
                .mapToObj(i -> ClipPoint.of(mesh.position(mesh.indices()[3 * index + i]), toClip))
                .toList();
        if (ClipPoint.areUnseen(corners) || corners.stream().allMatch(corner -> corner.outcode() == 0)) {
            return Optional.empty();
        }
        List<Vector3> polygon = List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));
        for (int plane = 0; plane < ClipPoint.PLANES; plane++) {
            polygon = clip(
                    polygon,
                    new Vector3(
                            corners.get(0).inside(plane),
                            corners.get(1).inside(plane),
                            corners.get(2).inside(plane)));
        }
        if (polygon.size() < 3) {
            return Optional.empty();
        }
        Vector3 w = new Vector3(
                corners.get(0).w(), corners.get(1).w(), corners.get(2).w());
        double nearest = polygon.stream().mapToDouble(w::dot).min().orElseThrow();
        double farthest =
                corners.stream().mapToDouble(ClipPoint::magnitude).max().orElseThrow();
        return Optional.of(new ClippedTriangle(index, polygon, farthest / nearest));
    }

    /** Returns the point of the triangle that has some weights. */
    Vector3 position(Mesh mesh, Vector3 weights) {
        int[] corners = mesh.indices();
        return mesh.position(corners[3 * index])
                .mul(weights.x())
                .add(mesh.position(corners[3 * index + 1]).mul(weights.y()))
                .add(mesh.position(corners[3 * index + 2]).mul(weights.z()));
    }

    /** Keeps the part in which a value, given at the triangle's corners, is not negative. */
    private static List<Vector3> clip(List<Vector3> polygon, Vector3 inside) {
        List<Vector3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3 from = polygon.get(i);
            Vector3 to = polygon.get((i + 1) % polygon.size());
            double before = from.dot(inside);
            double after = to.dot(inside);
            if (before >= 0) {
                kept.add(from);
            }
            if ((before >= 0) != (after >= 0)) {
                kept.add(from.add(to.sub(from).mul(before / (before - after))));
            }
        }
        return kept;
    }
}
