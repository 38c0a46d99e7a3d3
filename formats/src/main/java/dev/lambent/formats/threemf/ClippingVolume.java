package dev.lambent.formats.threemf;

import dev.lambent.formats.mesh.Limits;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tells which stretches of a beam lie inside a closed mesh, or outside it, by the positive fill rule. */
final class ClippingVolume {
    /** A stretch, in shares of a beam's length. */
    record Span(double from, double to) {}

    static final List<Span> WHOLE = List.of(new Span(0, 1));

    private static final int LEAF_SIZE = 8;

    /** A node of a bounding volume hierarchy: a leaf has triangles, and any other has children. */
    private record Node(Bounds box, List<Integer> triangles, List<Node> children) {}

    /** The sign is 1 where a line leaves the volume. */
    private record Crossing(double share, int sign) {}

    private final ObjectResource mesh;
    private final boolean keepsInside;
    private final Limits limits;
    private final Node root;

    ClippingVolume(ObjectResource mesh, boolean keepsInside, Limits limits) {
        this.mesh = mesh;
        this.keepsInside = keepsInside;
        this.limits = limits;
        root = build(
                new ArrayList<>(IntStream.range(0, mesh.triangleCount()).boxed().toList()), 0);
    }

    private Vector3 corner(int triangle, int corner) {
        return mesh.vertices.vector(mesh.corners.get(3 * triangle + corner));
    }

    private Node build(List<Integer> triangles, int axis) {
        limits.step();
        if (triangles.size() <= LEAF_SIZE) {
            Bounds box = triangles.stream()
                    .flatMap(triangle -> IntStream.range(0, 3).mapToObj(i -> corner(triangle, i)))
                    .map(point -> new Bounds(point, point))
                    .reduce(Bounds.EMPTY, Bounds::union);
            return new Node(box, List.copyOf(triangles), List.of());
        }
        triangles.sort(Comparator.comparingDouble(triangle -> mesh.vertices.get(mesh.corners.get(3 * triangle), axis)));
        Node low = build(triangles.subList(0, triangles.size() / 2), (axis + 1) % 3);
        Node high = build(triangles.subList(triangles.size() / 2, triangles.size()), (axis + 1) % 3);
        return new Node(low.box.union(high.box), List.of(), List.of(low, high));
    }

    boolean keeps(Vector3 center, double radius) {
        Vector3 reach = new Vector3(0.31, 0.23, 0.29).mul(radius);
        return !kept(center.sub(reach), center.add(reach), radius).isEmpty();
    }

    /**
     * Returns the stretches where any of three lines within the beam is kept. Its axis would not do, as beams often lie in
     * the very surface that clips them.
     */
    List<Span> kept(Vector3 from, Vector3 to, double radius) {
        Vector3 way = to.sub(from);
        // An odd direction keeps the lines off the edges of meshes that are aligned with the axes.
        Vector3 u = way.cross(new Vector3(0.4137, 0.7219, 0.5547)).normalize();
        Vector3 v = way.normalize().cross(u);
        List<Span> spans = new ArrayList<>();
        for (Vector3 offset :
                List.of(u, u.mul(-0.5).add(v.mul(0.866)), u.mul(-0.5).sub(v.mul(0.866)))) {
            addKept(from.add(offset.mul(radius / 4)), way, spans);
        }
        spans.sort(Comparator.comparingDouble(Span::from));
        List<Span> merged = new ArrayList<>();
        for (Span span : spans) {
            Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && span.from <= last.to) {
                merged.set(merged.size() - 1, new Span(last.from, Math.max(last.to, span.to)));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** Walks back from infinity, where the winding number is 0. */
    private void addKept(Vector3 start, Vector3 way, List<Span> spans) {
        List<Crossing> crossings = new ArrayList<>(List.of(new Crossing(0, 0)));
        cross(root, start, way, crossings);
        crossings.sort(Comparator.comparingDouble(Crossing::share).reversed());
        int winding = 0;
        double end = 1;
        for (Crossing crossing : crossings) {
            if (crossing.share < end) {
                if ((winding > 0) == keepsInside) {
                    spans.add(new Span(crossing.share, end));
                }
                end = crossing.share;
            }
            winding += crossing.sign;
        }
    }

    private void cross(Node node, Vector3 start, Vector3 way, List<Crossing> crossings) {
        limits.step();
        if (node.box.isEmpty() || !meets(node.box, start, way)) {
            return;
        }
        node.children.forEach(child -> cross(child, start, way, crossings));
        for (int triangle : node.triangles) {
            Vector3 a = corner(triangle, 0).sub(start);
            Vector3 b = corner(triangle, 1).sub(start);
            Vector3 c = corner(triangle, 2).sub(start);
            // The line passes all three edges on one side.
            double side = Math.signum(way.dot(a.cross(b)));
            if (side != 0 && side == Math.signum(way.dot(b.cross(c))) && side == Math.signum(way.dot(c.cross(a)))) {
                Vector3 normal = b.sub(a).cross(c.sub(a));
                double share = a.dot(normal) / way.dot(normal);
                if (share > 0) {
                    crossings.add(new Crossing(share, (int) side));
                }
            }
        }
    }

    /** Tests the sphere around a box, which needs no care for lines that lie in a side. */
    private static boolean meets(Bounds box, Vector3 start, Vector3 way) {
        Vector3 toCenter = box.center().sub(start);
        Vector3 nearest = way.mul(Math.max(0, toCenter.dot(way) / way.dot(way)));
        return toCenter.sub(nearest).length() <= 1.001 * box.radius();
    }
}
