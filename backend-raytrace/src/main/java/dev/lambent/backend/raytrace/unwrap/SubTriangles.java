package dev.lambent.backend.raytrace.unwrap;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An object's triangles, halved again and again where they span texels of several sizes. A corner is numbered three
 * times its piece plus 0, 1 or 2, and so is the edge that starts at it.
 */
final class SubTriangles {
    /** Keeps needles, whose halves stay needles, from multiplying. */
    private static final int DEEPEST = 40;

    final SceneObject object;
    private final TexelDensity focus;
    private final List<Cut> cuts = new ArrayList<>();
    /** By piece: the parts that were split off it afterwards, in their order. */
    private final Map<Integer, List<Cut>> splits = new HashMap<>();

    /** For each triangle a piece, or the complement of a cut. */
    private final int[] roots;

    private int[] triangles;
    private float[] weights;
    private float[] positions;
    private int count;

    private record Corner(double u, double v, Vector3 position) {
        Corner halfwayTo(Corner other) {
            return new Corner(
                    (u + other.u) / 2,
                    (v + other.v) / 2,
                    position.add(other.position).mul(0.5));
        }
    }

    private record Cut(Corner from, Corner to, int left, int right) {
        int pick(double u, double v) {
            return (to.u - from.u) * (v - from.v) - (to.v - from.v) * (u - from.u) > 0 ? left : right;
        }
    }

    SubTriangles(SceneObject object, TexelDensity focus) {
        this.object = object;
        this.focus = focus;
        roots = new int[object.mesh().triangleCount()];
        triangles = new int[roots.length];
        weights = new float[6 * roots.length];
        positions = new float[9 * roots.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = divide(i, 0, corner(3 * i, 0, 0), corner(3 * i + 1, 1, 0), corner(3 * i + 2, 0, 1));
        }
    }

    private Corner corner(int index, double u, double v) {
        Mesh mesh = object.mesh();
        return new Corner(u, v, object.transform().point(mesh.position(mesh.indices()[index])));
    }

    private int divide(int triangle, int depth, Corner... corners) {
        int longest = -1;
        double most = 0;
        for (int i = 0; i < 3 && depth < DEEPEST; i++) {
            Vector3 from = corners[i].position;
            Vector3 to = corners[(i + 1) % 3].position;
            if (focus.isTooLong(from, to) && to.sub(from).length() > most) {
                most = to.sub(from).length();
                longest = i;
            }
        }
        if (longest < 0) {
            return add(triangle, corners);
        }
        Corner start = corners[longest];
        Corner end = corners[(longest + 1) % 3];
        Corner apex = corners[(longest + 2) % 3];
        Corner middle = start.halfwayTo(end);
        int left = divide(triangle, depth + 1, start, middle, apex);
        int right = divide(triangle, depth + 1, middle, end, apex);
        cuts.add(new Cut(middle, apex, left, right));
        return ~(cuts.size() - 1);
    }

    private int add(int triangle, Corner... corners) {
        if (count == triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * count);
            weights = Arrays.copyOf(weights, 12 * count);
            positions = Arrays.copyOf(positions, 18 * count);
        }
        triangles[count] = triangle;
        for (int i = 0; i < 3; i++) {
            store(3 * count + i, corners[i]);
        }
        return count++;
    }

    private void store(int index, Corner corner) {
        weights[2 * index] = (float) corner.u;
        weights[2 * index + 1] = (float) corner.v;
        positions[3 * index] = (float) corner.position.x();
        positions[3 * index + 1] = (float) corner.position.y();
        positions[3 * index + 2] = (float) corner.position.z();
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    int count() {
        return count;
    }

    /** Returns the mesh's triangle that a piece is part of. */
    int triangle(int piece) {
        return triangles[piece];
    }

    /** Returns the piece that holds a point of a triangle. */
    int find(int triangle, double u, double v) {
        int node = roots[triangle];
        while (node < 0) {
            node = cuts.get(~node).pick(u, v);
        }
        List<Cut> later = splits.getOrDefault(node, List.of());
        for (int i = 0; i < later.size(); i++) {
            int picked = later.get(i).pick(u, v);
            if (picked != node) {
                node = picked;
                later = splits.getOrDefault(node, List.of());
                i = -1;
            }
        }
        return node;
    }

    /** Splits a piece from a point on one of its edges to the opposite corner. It keeps one part; the other is returned. */
    int split(int edge, Vector3 point) {
        int piece = edge / 3;
        Corner start = cornerOfPiece(edge);
        Corner end = cornerOfPiece(next(edge));
        Corner apex = cornerOfPiece(next(next(edge)));
        double share = point.sub(start.position).length()
                / end.position.sub(start.position).length();
        Corner middle = new Corner(start.u + share * (end.u - start.u), start.v + share * (end.v - start.v), point);
        store(next(edge), middle);
        int added = add(triangles[piece], middle, end, apex);
        splits.computeIfAbsent(piece, unused -> new ArrayList<>()).add(new Cut(middle, apex, piece, added));
        return added;
    }

    private Corner cornerOfPiece(int corner) {
        return new Corner(weights[2 * corner], weights[2 * corner + 1], position(corner));
    }

    /** Returns, for each corner, the weights of its triangle's second and third vertex. */
    float[] weights() {
        return weights;
    }

    /** Returns a corner's place in the world. */
    Vector3 position(int corner) {
        return new Vector3(positions[3 * corner], positions[3 * corner + 1], positions[3 * corner + 2]);
    }

    /** Returns one number of an attribute of the mesh at a corner. */
    float value(Attribute attribute, int corner, int part) {
        float[] values = object.mesh().values(attribute);
        int[] indices = object.mesh().indices();
        int first = 3 * triangles[corner / 3];
        double u = weights[2 * corner];
        double v = weights[2 * corner + 1];
        return (float) ((1 - u - v) * values[attribute.size() * indices[first] + part]
                + u * values[attribute.size() * indices[first + 1] + part]
                + v * values[attribute.size() * indices[first + 2] + part]);
    }

    /** Returns a piece's normal in the world, as long as its area. */
    Vector3 areaVector(int piece) {
        Vector3 first = position(3 * piece);
        return position(3 * piece + 1)
                .sub(first)
                .cross(position(3 * piece + 2).sub(first))
                .mul(0.5);
    }

    /** Returns how many times wider than the finest a piece's texels are. */
    double coarseness(int piece) {
        return focus.coarseness(center(piece));
    }

    Vector3 center(int piece) {
        return position(3 * piece)
                .add(position(3 * piece + 1))
                .add(position(3 * piece + 2))
                .mul(1.0 / 3);
    }

    /** Returns how many texels the pieces take if the finest are one unit wide. */
    double demand() {
        double sum = 0;
        for (int piece = 0; piece < count; piece++) {
            double coarseness = coarseness(piece);
            sum += areaVector(piece).length() / (coarseness * coarseness);
        }
        return sum;
    }
}
