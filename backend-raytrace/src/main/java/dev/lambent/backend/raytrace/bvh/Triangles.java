package dev.lambent.backend.raytrace.bvh;

import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import java.util.Arrays;
import java.util.List;

/** A tree of triangles, which are stored in the order of its leaves. Those without area or finite place are left out. */
final class Triangles {
    static final int STRIDE = 9;

    final WideTree tree;
    final float[] corners;

    /** For each triangle, the owner of its part in the upper half and its index within the mesh in the lower. */
    final long[] labels;

    /** A mesh, the transform into the space of the tree, and the number by which its triangles are known. */
    record Part(Mesh mesh, Matrix4 transform, int owner) {
        float[] positions() {
            if (transform.equals(Matrix4.IDENTITY)) {
                return mesh.positions();
            }
            float[] moved = new float[mesh.positions().length];
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                Vector3 point = transform.point(mesh.position(vertex));
                moved[3 * vertex] = (float) point.x();
                moved[3 * vertex + 1] = (float) point.y();
                moved[3 * vertex + 2] = (float) point.z();
            }
            return moved;
        }
    }

    /** Builds the tree in the current fork-join pool. */
    Triangles(List<Part> parts) {
        Soup soup = new Soup(parts);
        corners = soup.corners;
        labels = soup.labels;
        int[] order = new int[soup.count];
        Arrays.setAll(order, item -> item);
        tree = WideTree.build(soup.boxes(), order, WideTree.LARGEST_LEAF);
        rearrange(order);
    }

    /** Builds a tree that takes longer to make and is quicker to search. A triangle may be in several of its leaves. */
    static Triangles withEarlySplits(List<Part> parts) {
        return new Triangles(new Soup(parts));
    }

    private Triangles(Soup soup) {
        EarlySplits pieces = new EarlySplits(soup.corners, soup.boxes());
        int[] order = pieces.triangles;
        tree = WideTree.build(pieces.boxes, order, WideTree.LARGEST_LEAF);
        corners = new float[STRIDE * order.length];
        labels = new long[order.length];
        for (int item = 0; item < order.length; item++) {
            System.arraycopy(soup.corners, STRIDE * order[item], corners, STRIDE * item, STRIDE);
            labels[item] = soup.labels[order[item]];
        }
    }

    /** Returns the cross product of a triangle's edges. */
    static Vector3 normal(float[] corners, int triangle) {
        return edge(corners, triangle, 1).cross(edge(corners, triangle, 2));
    }

    private static Vector3 edge(float[] corners, int triangle, int corner) {
        int from = STRIDE * triangle;
        int to = from + 3 * corner;
        return new Vector3(
                (double) corners[to] - corners[from],
                (double) corners[to + 1] - corners[from + 1],
                (double) corners[to + 2] - corners[from + 2]);
    }

    /** The usable triangles of some parts, in their own order. */
    private static final class Soup {
        final float[] corners;
        final long[] labels;
        int count;

        Soup(List<Part> parts) {
            int total = Math.toIntExact(parts.stream()
                    .mapToLong(part -> part.mesh().triangleCount())
                    .sum());
            corners = new float[Math.multiplyExact(STRIDE, total)];
            labels = new long[total];
            for (Part part : parts) {
                append(part);
            }
        }

        private void append(Part part) {
            float[] positions = part.positions();
            int[] indices = part.mesh().indices();
            for (int triangle = 0; triangle < part.mesh().triangleCount(); triangle++) {
                for (int corner = 0; corner < 3; corner++) {
                    System.arraycopy(
                            positions, 3 * indices[3 * triangle + corner], corners, STRIDE * count + 3 * corner, 3);
                }
                Vector3 normal = normal(corners, count);
                if (normal.isFinite() && normal.dot(normal) > 0) {
                    labels[count++] = (long) part.owner() << 32 | triangle;
                }
            }
        }

        float[] boxes() {
            float[] boxes = new float[Boxes.SIZE * count];
            for (int triangle = 0; triangle < count; triangle++) {
                for (int axis = 0; axis < 3; axis++) {
                    int at = STRIDE * triangle + axis;
                    boxes[Boxes.SIZE * triangle + axis] =
                            Math.min(corners[at], Math.min(corners[at + 3], corners[at + 6]));
                    boxes[Boxes.SIZE * triangle + 3 + axis] =
                            Math.max(corners[at], Math.max(corners[at + 3], corners[at + 6]));
                }
            }
            return boxes;
        }
    }

    /** Follows the cycles of the permutation, using it up, so that no second copy of the triangles is needed. */
    private void rearrange(int[] order) {
        float[] held = new float[STRIDE];
        for (int start = 0; start < order.length; start++) {
            if (order[start] == start) {
                continue;
            }
            System.arraycopy(corners, STRIDE * start, held, 0, STRIDE);
            long label = labels[start];
            int to = start;
            for (int from = order[to]; from != start; from = order[to]) {
                System.arraycopy(corners, STRIDE * from, corners, STRIDE * to, STRIDE);
                labels[to] = labels[from];
                order[to] = to;
                to = from;
            }
            System.arraycopy(held, 0, corners, STRIDE * to, STRIDE);
            labels[to] = label;
            order[to] = to;
        }
    }
}
