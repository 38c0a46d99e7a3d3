package dev.lambent.backend.opengl;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * Clips in doubles the triangles that reach far beyond what is seen of them, such as a floor to the horizon. A driver clips in
 * floats, so its error grows with a triangle's farthest corner, and strips go missing.
 */
final class HugeTriangles {
    /** A corner this many times as far out as the nearest visible point costs about a tenth of a pixel in 4096. */
    private static final double MOST_REACH = 1024;

    /** Each mesh is searched once for triangles this many times shorter than needed, so that the eye can move. */
    private static final double SLACK = 4;

    private final Map<Mesh, Candidates> candidates = new WeakHashMap<>();

    /** The triangles of a mesh that have a side of at least some length. */
    private record Candidates(double length, BitSet triangles) {}

    /** Returns, in order, the triangles of a mesh that are not to be left to the driver. Mostly there are none. */
    List<ClippedTriangle> clip(Mesh mesh, List<ClipPoint> box, Matrix4 toClip) {
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        for (ClipPoint corner : box) {
            nearest = Math.min(nearest, corner.w());
            farthest = Math.max(farthest, corner.magnitude());
        }
        double reach = MOST_REACH * Math.max(nearest, nearPlane(toClip));
        if (!(farthest > reach)) {
            return List.of();
        }
        double scale = Math.max(
                row(toClip, 3).length(),
                Math.max(row(toClip, 0).length(), row(toClip, 1).length()));
        List<ClippedTriangle> clipped = new ArrayList<>();
        for (int triangle : longerThan(reach / scale, mesh)) {
            ClippedTriangle.of(mesh, triangle, toClip).ifPresent(clipped::add);
        }
        // Neighbours must be clipped alike, or cracks open between them.
        return clipped.stream().anyMatch(triangle -> triangle.reach() > MOST_REACH) ? clipped : List.of();
    }

    private static Vector3 row(Matrix4 matrix, int row) {
        return new Vector3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
    }

    /** Returns the w at which z = w, given that z is linear in w; or 0 without perspective. */
    private static double nearPlane(Matrix4 toClip) {
        Vector3 forward = row(toClip, 3);
        double slope = row(toClip, 2).dot(forward) / forward.dot(forward);
        double w = (toClip.get(2, 3) - slope * toClip.get(3, 3)) / (1 - slope);
        return w > 0 ? w : 0;
    }

    private int[] longerThan(double length, Mesh mesh) {
        Candidates known = candidates.get(mesh);
        if (known == null || known.length() > length) {
            double least = length / SLACK;
            known = new Candidates(
                    least,
                    IntStream.range(0, mesh.triangleCount())
                            .filter(triangle -> hasSide(mesh, triangle, least))
                            .collect(BitSet::new, BitSet::set, BitSet::or));
            candidates.put(mesh, known);
        }
        return known.triangles().stream()
                .filter(triangle -> hasSide(mesh, triangle, length))
                .toArray();
    }

    private static boolean hasSide(Mesh mesh, int triangle, double length) {
        for (int corner = 0; corner < 3; corner++) {
            Vector3 side = mesh.position(mesh.indices()[3 * triangle + corner])
                    .sub(mesh.position(mesh.indices()[3 * triangle + (corner + 1) % 3]));
            if (side.dot(side) >= length * length) {
                return true;
            }
        }
        return false;
    }
}
