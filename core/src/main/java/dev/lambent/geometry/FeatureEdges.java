package dev.lambent.geometry;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the lines of a technical drawing: borders, creases, and the contours where a surface turns away from the eye. It
 * goes by where faces lie, so neither their winding nor their normals matter, and a face that is there twice counts once.
 */
public final class FeatureEdges {
    private static final int NONE = -1;

    /** Faces that lean less than this from the line of sight are a flat part seen edge on, which has no contour within it. */
    private static final double EDGE_ON = 1e-5;

    private static final double ROUNDING = 1e-6;

    private final Mesh mesh;

    /** For each edge its two ends, then the far corner of each of its two faces; the last is missing at a border or a fork. */
    private final int[] edges;

    /** Finds the faces beside each edge of a triangle mesh. */
    public FeatureEdges(Mesh mesh) {
        this.mesh = mesh;
        int[] first = Welding.firstEqual(mesh, List.of(Attribute.POSITION));
        int[] indices = mesh.indices();
        Fans fans = new Fans(mesh, List.of(Attribute.POSITION));
        IntStream.Builder found = IntStream.builder();
        for (int start = 0; start < fans.count(); start++) {
            long[] spokes = new long[2 * fans.size(start)];
            int count = 0;
            for (int member = 0; member < fans.size(start); member++) {
                int corner = fans.corner(start, member);
                for (int step = 1; step <= 2; step++) {
                    int end = first[indices[corner / 3 * 3 + (corner + step) % 3]];
                    int far = first[indices[corner / 3 * 3 + (corner + 3 - step) % 3]];
                    if (end > start && far != start && far != end) {
                        spokes[count++] = (long) end << 32 | far;
                    }
                }
            }
            Arrays.sort(spokes, 0, count);
            addEdges(start, spokes, count, found);
        }
        edges = found.build().toArray();
    }

    /** Takes an edge's other end and a face's far corner from each of some sorted spokes. */
    private static void addEdges(int start, long[] spokes, int count, IntStream.Builder found) {
        for (int from = 0, to = 0; from < count; from = to) {
            int end = (int) (spokes[from] >> 32);
            int faces = 0;
            for (; to < count && spokes[to] >> 32 == end; to++) {
                faces += to == from || spokes[to] != spokes[to - 1] ? 1 : 0;
            }
            found.add(start).add(end).add((int) spokes[from]).add(faces == 2 ? (int) spokes[to - 1] : NONE);
        }
    }

    /**
     * Returns the lines that the placed mesh shows, in the world.
     *
     * @param degrees the angle between faces from which they make a crease
     * @param toEye gives the unit direction from a point to the eye
     * @param width gives the width of a line at a point, in scene units
     */
    public Mesh lines(
            Matrix4 transform, double degrees, UnaryOperator<Vector3> toEye, ToDoubleFunction<Vector3> width) {
        double leastCosine = StrictMath.cos(StrictMath.toRadians(degrees)) + 1e-7;
        List<Vector3> ends = new ArrayList<>();
        for (int at = 0; at < edges.length; at += 4) {
            Vector3 start = transform.point(mesh.position(edges[at]));
            Vector3 end = transform.point(mesh.position(edges[at + 1]));
            if (edges[at + 3] == NONE) {
                ends.addAll(List.of(start, end));
                continue;
            }
            Vector3 along = end.sub(start);
            Vector3 one = transform.point(mesh.position(edges[at + 2])).sub(start);
            Vector3 other = transform.point(mesh.position(edges[at + 3])).sub(start);
            Vector3 normal = along.cross(one);
            Vector3 otherNormal = other.cross(along);
            // A sliver's corners lie on one line but for rounding, so it faces no way.
            if (Math.min(normal.length(), otherNormal.length()) <= ROUNDING * along.dot(along)) {
                continue;
            }
            double cosine = normal.normalize().dot(otherNormal.normalize());
            if (cosine <= leastCosine) {
                ends.addAll(List.of(start, end));
            } else {
                Vector3 aside = along.cross(toEye.apply(start)).normalize();
                double side = aside.dot(one.normalize());
                double otherSide = aside.dot(other.normalize());
                // Both faces lie on one side of a contour, and would hide that half of its line. So it moves to the
                // other.
                if (Math.abs(side + otherSide) > EDGE_ON
                        && (Math.min(side, otherSide) > -ROUNDING || Math.max(side, otherSide) < ROUNDING)) {
                    Vector3 out = aside.mul(side + otherSide > 0 ? -0.5 : 0.5);
                    Stream.of(start, end).forEach(point -> ends.add(point.add(out.mul(width.applyAsDouble(point)))));
                }
            }
        }
        float[] positions = new float[3 * ends.size()];
        for (int i = 0; i < ends.size(); i++) {
            positions[3 * i] = (float) ends.get(i).x();
            positions[3 * i + 1] = (float) ends.get(i).y();
            positions[3 * i + 2] = (float) ends.get(i).z();
        }
        return Mesh.builder(positions).topology(Topology.LINES).build();
    }
}
