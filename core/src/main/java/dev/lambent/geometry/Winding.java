package dev.lambent.geometry;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.SceneObject;
import java.util.BitSet;
import java.util.List;

/** Finds triangles that are wound the wrong way: against their own normals, or else against their neighbours. */
public final class Winding {
    /** The smooth normals of a cube lean this far from its faces, at a cosine of 0.577. */
    private static final double AGAINST = -0.5;

    /** An edge at a vertex with more faces than this is sought from its other end. */
    private static final int WIDEST_FAN = 64;

    private Winding() {}

    /** Returns a mesh of triangles in which those that share an edge agree on which side is the front. */
    public static Mesh consistent(Mesh mesh) {
        TriangleSoup soup = new TriangleSoup(List.of(SceneObject.of(mesh, Material.DEFAULT)));
        return reversed(mesh, againstNeighbours(soup, 0, new BitSet()));
    }

    /** Returns a mesh with some triangles turned over. */
    static Mesh reversed(Mesh mesh, BitSet triangles) {
        if (triangles.isEmpty()) {
            return mesh;
        }
        int[] indices = mesh.indices().clone();
        triangles.stream().forEach(triangle -> {
            indices[3 * triangle + 1] = mesh.indices()[3 * triangle + 2];
            indices[3 * triangle + 2] = mesh.indices()[3 * triangle + 1];
        });
        return mesh.toBuilder().indices(indices).build();
    }

    /** Returns the triangles of a mesh with normals whose normals all point out of their backs. */
    static BitSet againstNormals(Mesh mesh) {
        BitSet against = new BitSet();
        float[] normals = mesh.values(Attribute.NORMAL);
        int[] indices = mesh.indices();
        float[] faces = Normals.ofFaces(mesh);
        for (int first = 0; first < indices.length; first += 3) {
            if (isAgainst(normals, indices, faces, first)) {
                against.set(first / 3);
            }
        }
        return against;
    }

    private static boolean isAgainst(float[] normals, int[] indices, float[] faces, int first) {
        double sum = 0;
        for (int corner = first; corner < first + 3; corner++) {
            int at = 3 * indices[corner];
            float dot = normals[at] * faces[first]
                    + normals[at + 1] * faces[first + 1]
                    + normals[at + 2] * faces[first + 2];
            if (!(dot < 0)) {
                return false;
            }
            sum += dot / new Vector3(normals[at], normals[at + 1], normals[at + 2]).length();
        }
        return sum < 3 * AGAINST;
    }

    /**
     * Returns the triangles of one object, counted from its first, that disagree with the greater part of the surface to
     * which they belong. A surface ends at an edge that has more or fewer than two faces.
     *
     * @param fixed the triangles, counted in the same way, that belong to no surface
     */
    static BitSet againstNeighbours(TriangleSoup soup, int object, BitSet fixed) {
        int start = soup.firstTriangle(object);
        int count = soup.firstTriangle(object + 1) - start;
        BitSet against = new BitSet();
        if (!repeatsAnEdge(soup, object)) {
            return against;
        }
        BitSet seen = (BitSet) fixed.clone();
        int[] surface = new int[count];
        for (int seed = seen.nextClearBit(0); seed < count; seed = seen.nextClearBit(seed)) {
            surface[0] = seed;
            seen.set(seed);
            int size = 1;
            double balance = 0;
            for (int done = 0; done < size; done++) {
                int triangle = surface[done];
                balance += (against.get(triangle) ? -1 : 1) * soup.area(start + triangle);
                for (int corner = 3 * (start + triangle); corner < 3 * (start + triangle + 1); corner++) {
                    int other = across(soup, corner, start, start + count);
                    int neighbour = other / 3 - start;
                    if (other >= 0 && !seen.get(neighbour)) {
                        seen.set(neighbour);
                        against.set(neighbour, against.get(triangle) ^ (soup.vertex(other) == soup.vertex(corner)));
                        surface[size++] = neighbour;
                    }
                }
            }
            for (int i = 0; balance < 0 && i < size; i++) {
                against.flip(surface[i]);
            }
        }
        return against;
    }

    /** Where all is well, two faces run along their edge in opposite directions. */
    private static boolean repeatsAnEdge(TriangleSoup soup, int object) {
        int end = 3 * soup.firstTriangle(object + 1);
        for (int corner = 3 * soup.firstTriangle(object); corner < end; corner++) {
            if (isRepeated(soup, corner, end)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a later corner, before some end, starts the same edge. A fan lists its corners in order. */
    private static boolean isRepeated(TriangleSoup soup, int corner, int end) {
        Fans fans = soup.fans();
        int from = soup.vertex(corner);
        int to = soup.vertex(TriangleSoup.next(corner, 1));
        int last = fans.size(from) - 1;
        for (int member = last; member > last - WIDEST_FAN && from != to; member--) {
            int other = fans.corner(from, member);
            if (other == corner) {
                return false;
            }
            if (other < end && soup.vertex(TriangleSoup.next(other, 1)) == to) {
                return true;
            }
        }
        return false;
    }

    /** Returns the corner that starts the same edge in the only other triangle of a range that has it, or -1. */
    private static int across(TriangleSoup soup, int corner, int start, int end) {
        Fans fans = soup.fans();
        int one = soup.vertex(corner);
        int two = soup.vertex(TriangleSoup.next(corner, 1));
        int from = fans.size(one) <= fans.size(two) ? one : two;
        int to = one + two - from;
        int found = -1;
        for (int member = 0; from != to && fans.size(from) <= WIDEST_FAN && member < fans.size(from); member++) {
            int other = fans.corner(from, member);
            boolean leaves = soup.vertex(TriangleSoup.next(other, 1)) == to;
            boolean arrives = soup.vertex(TriangleSoup.next(other, 2)) == to;
            if (leaves != arrives && other / 3 != corner / 3 && other / 3 >= start && other / 3 < end) {
                if (found >= 0) {
                    return -1;
                }
                found = leaves ? other : TriangleSoup.next(other, 2);
            }
        }
        return found;
    }
}
