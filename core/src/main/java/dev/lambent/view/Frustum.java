package dev.lambent.view;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A solid with six flat faces, such as the part of a view between two depths. */
public final class Frustum {
    private static final int[][] BOX_FACES = {
        {0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}
    };

    private final List<Vector3> corners;
    private final List<Plane> planes = new ArrayList<>();

    private record Plane(Vector3 point, Vector3 inward) {
        double height(Vector3 of) {
            return of.sub(point).dot(inward);
        }
    }

    /** Creates the slice between two depths. */
    public Frustum(View view, double from, double to) {
        this(IntStream.range(0, 8)
                .mapToObj(i -> view.pointAt((i & 1) == 0 ? -1 : 1, (i & 2) == 0 ? -1 : 1, (i & 4) == 0 ? from : to))
                .toList());
    }

    /** Creates the solid between eight corners, in the order of {@link Bounds#corners()}. */
    public Frustum(List<Vector3> corners) {
        this.corners = corners;
        Vector3 middle = corners.stream().reduce(Vector3.ZERO, Vector3::add).mul(0.125);
        for (int[] face : BOX_FACES) {
            Vector3 first = corners.get(face[0]);
            Vector3 normal =
                    corners.get(face[2]).sub(first).cross(corners.get(face[3]).sub(corners.get(face[1])));
            planes.add(new Plane(first, normal.mul(Math.signum(middle.sub(first).dot(normal)))));
        }
    }

    /** Returns the corners of the solid that this slice shares with a box. */
    public List<Vector3> intersect(Bounds box) {
        List<Vector3> points = new ArrayList<>(
                corners.stream().filter(corner -> box.distanceTo(corner) == 0).toList());
        List<Vector3> boxCorners = box.corners();
        boolean inside = true;
        for (Plane plane : planes) {
            int within = 0;
            for (Vector3 corner : boxCorners) {
                within += plane.height(corner) >= 0 ? 1 : 0;
            }
            if (within == 0) {
                return points;
            }
            inside &= within == boxCorners.size();
        }
        if (inside) {
            return boxCorners;
        }
        for (int[] face : BOX_FACES) {
            List<Vector3> polygon =
                    Arrays.stream(face).mapToObj(boxCorners::get).toList();
            for (Plane plane : planes) {
                polygon = clip(polygon, plane);
            }
            points.addAll(polygon);
        }
        return points;
    }

    private static List<Vector3> clip(List<Vector3> polygon, Plane plane) {
        List<Vector3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3 from = polygon.get(i);
            Vector3 to = polygon.get((i + 1) % polygon.size());
            double before = plane.height(from);
            double after = plane.height(to);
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
