package dev.lambent.geometry;

import dev.lambent.internal.Positions;
import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The triangles of some objects in one space, numbered on from object to object, with equal positions welded. */
final class TriangleSoup {
    final List<SceneObject> objects;
    final float[] positions;

    /** The vertex at each corner. */
    final int[] indices;

    /** For each vertex, the first at the same position. */
    final int[] welded;

    /** The unit normal of each triangle's front, or zero. */
    final float[] normals;

    final Bounds bounds;
    private final int[] firstVertices;
    private final int[] firstTriangles;
    private final List<Matrix4> placements;
    private @Nullable Fans fans;

    /** Takes objects of triangles. If they share a transform, the space is that of their meshes. */
    TriangleSoup(List<SceneObject> objects) {
        this.objects = objects;
        firstVertices = new int[objects.size() + 1];
        firstTriangles = new int[objects.size() + 1];
        for (int i = 0; i < objects.size(); i++) {
            firstVertices[i + 1] = firstVertices[i] + objects.get(i).mesh().vertexCount();
            firstTriangles[i + 1] = firstTriangles[i] + objects.get(i).mesh().triangleCount();
        }
        placements = placements(objects);
        boolean alone = objects.size() == 1;
        positions = alone ? objects.get(0).mesh().positions() : new float[3 * firstVertices[objects.size()]];
        indices = alone ? objects.get(0).mesh().indices() : new int[3 * firstTriangles[objects.size()]];
        Bounds box = Bounds.EMPTY;
        for (int i = 0; i < objects.size(); i++) {
            if (!alone) {
                copy(i);
            }
            box = box.union(objects.get(i).mesh().bounds().transform(placements.get(i)));
        }
        bounds = box;
        welded = Welding.firstEqual(positions);
        normals = Normals.ofFaces(positions, indices);
        for (int i = 0; i < objects.size(); i++) {
            if (placements.get(i).mirrors()) {
                IntStream.range(firstTriangle(i), firstTriangle(i + 1)).forEach(this::turnOver);
            }
        }
    }

    private static List<Matrix4> placements(List<SceneObject> objects) {
        Matrix4 first = objects.get(0).transform();
        if (objects.stream().allMatch(object -> object.transform().equals(first))) {
            return Collections.nCopies(objects.size(), Matrix4.IDENTITY);
        }
        // Floats keep their detail only near the origin.
        Matrix4 back = Matrix4.translation(objects.get(0).bounds().center().mul(-1));
        return objects.stream().map(object -> object.transform().then(back)).toList();
    }

    private void copy(int object) {
        Mesh mesh = objects.get(object).mesh();
        Matrix4 placement = placements.get(object);
        float[] own = mesh.positions();
        int start = 3 * firstVertices[object];
        if (placement.equals(Matrix4.IDENTITY)) {
            System.arraycopy(own, 0, positions, start, own.length);
        } else {
            Positions.transform(own, placement, positions, start);
        }
        int[] corners = mesh.indices();
        for (int corner = 0; corner < corners.length; corner++) {
            indices[3 * firstTriangles[object] + corner] = firstVertices[object] + corners[corner];
        }
    }

    int triangleCount() {
        return indices.length / 3;
    }

    /** Returns the number of an object's first triangle; one past the last object gives the count. */
    int firstTriangle(int object) {
        return firstTriangles[object];
    }

    int firstVertex(int object) {
        return firstVertices[object];
    }

    int objectOf(int triangle) {
        int found = Arrays.binarySearch(firstTriangles, triangle);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns the corners around each welded vertex. */
    Fans fans() {
        if (fans == null) {
            fans = new Fans(welded, indices);
        }
        return fans;
    }

    /** Returns the welded vertex at a corner. */
    int vertex(int corner) {
        return welded[indices[corner]];
    }

    /** Returns the corner that is one or two on in the same triangle. */
    static int next(int corner, int steps) {
        int first = corner - corner % 3;
        return first + (corner + steps) % 3;
    }

    Vector3 position(int corner) {
        int at = 3 * indices[corner];
        return new Vector3(positions[at], positions[at + 1], positions[at + 2]);
    }

    Vector3 normal(int triangle) {
        return new Vector3(normals[3 * triangle], normals[3 * triangle + 1], normals[3 * triangle + 2]);
    }

    /** Returns the cosine between the normals of two triangles. */
    float cosine(int one, int other) {
        return normals[3 * one] * normals[3 * other]
                + normals[3 * one + 1] * normals[3 * other + 1]
                + normals[3 * one + 2] * normals[3 * other + 2];
    }

    float area(int triangle) {
        int a = 3 * indices[3 * triangle];
        int b = 3 * indices[3 * triangle + 1];
        int c = 3 * indices[3 * triangle + 2];
        float twice = 0;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            twice += normals[3 * triangle + axis]
                    * ((positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v])
                            - (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]));
        }
        return Math.abs(twice) / 2;
    }

    /** Makes a triangle's other side its front. Its corners keep their order. */
    void turnOver(int triangle) {
        for (int at = 3 * triangle; at < 3 * triangle + 3; at++) {
            normals[at] = -normals[at];
        }
    }

    /** Returns the move in an object's mesh that gives a move in this space, by Cramer's rule. */
    Vector3 toMesh(int object, Vector3 move) {
        Vector3 x = placements.get(object).column(0);
        Vector3 y = placements.get(object).column(1);
        Vector3 z = placements.get(object).column(2);
        Vector3 own = new Vector3(move.dot(y.cross(z)), move.dot(z.cross(x)), move.dot(x.cross(y)))
                .mul(1 / x.dot(y.cross(z)));
        return own.isFinite() ? own : Vector3.ZERO;
    }
}
