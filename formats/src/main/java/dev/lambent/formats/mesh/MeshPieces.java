package dev.lambent.formats.mesh;

import dev.lambent.geometry.Normals;
import dev.lambent.geometry.Winding;
import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Cuts a mesh into pieces, such as its named groups, that together look as the whole did. */
public final class MeshPieces {
    private MeshPieces() {}

    /**
     * Returns the pieces by their numbers, in the order in which they first occur.
     *
     * @param pieceOf gives the number for each triangle, line or point
     */
    public static Map<Integer, Mesh> split(Mesh whole, IntUnaryOperator pieceOf) {
        int corners = whole.topology().corners();
        Map<Integer, IntList> members = new LinkedHashMap<>();
        IntList current = new IntList();
        int last = 0;
        int count = whole.indices().length / corners;
        for (int primitive = 0; primitive < count; primitive++) {
            int piece = pieceOf.applyAsInt(primitive);
            if (primitive == 0 || piece != last) {
                current = members.computeIfAbsent(piece, key -> new IntList());
                last = piece;
            }
            current.add(primitive);
        }
        if (members.size() == 1) {
            return Map.of(last, whole);
        }
        // Normals that were computed for each piece alone would leave a seam along each cut.
        Mesh mesh = corners == 3 && !whole.attributes().contains(Attribute.NORMAL) && touch(whole, members.values())
                ? smoothed(Winding.consistent(whole))
                : whole;
        int[] renumbered = new int[mesh.vertexCount()];
        Map<Integer, Mesh> pieces = new LinkedHashMap<>();
        members.forEach((piece, primitives) -> pieces.put(piece, gather(mesh, primitives, renumbered)));
        return pieces;
    }

    /** Returns the same triangles, in their order, with the normals that they would get by default when drawn. */
    public static Mesh smoothed(Mesh mesh) {
        return Normals.averaged(mesh, Settings.NONE.get(RenderSettings.CREASE));
    }

    /** Returns whether two pieces have a position in common. */
    private static boolean touch(Mesh mesh, Collection<IntList> pieces) {
        float[] positions = mesh.values(Attribute.POSITION);
        int[] indices = mesh.indices();
        TripleIndex seen = new TripleIndex();
        for (IntList triangles : pieces) {
            int ofOthers = seen.size();
            for (int corner = 0; corner < 3 * triangles.size(); corner++) {
                int at = 3 * indices[3 * triangles.get(corner / 3) + corner % 3];
                if (seen.number(bits(positions[at]), bits(positions[at + 1]), bits(positions[at + 2])) < ofOthers) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adding zero turns -0 into +0. */
    private static int bits(float value) {
        return Float.floatToRawIntBits(value + 0f);
    }

    /** The scratch array holds each vertex's new number plus one, and is all zeros before and after. */
    private static Mesh gather(Mesh mesh, IntList primitives, int[] renumbered) {
        int corners = mesh.topology().corners();
        int[] all = mesh.indices();
        int[] indices = new int[corners * primitives.size()];
        IntList vertices = new IntList();
        for (int i = 0; i < indices.length; i++) {
            int vertex = all[corners * primitives.get(i / corners) + i % corners];
            if (renumbered[vertex] == 0) {
                vertices.add(vertex);
                renumbered[vertex] = vertices.size();
            }
            indices[i] = renumbered[vertex] - 1;
        }
        for (int i = 0; i < vertices.size(); i++) {
            renumbered[vertices.get(i)] = 0;
        }
        Mesh.Builder piece = Mesh.builder(values(mesh, Attribute.POSITION, vertices));
        for (Attribute attribute : mesh.attributes()) {
            if (!attribute.equals(Attribute.POSITION)) {
                piece.attribute(attribute, values(mesh, attribute, vertices));
            }
        }
        return piece.topology(mesh.topology()).indices(indices).build();
    }

    private static float[] values(Mesh mesh, Attribute attribute, IntList vertices) {
        float[] all = mesh.values(attribute);
        int size = attribute.size();
        float[] some = new float[size * vertices.size()];
        for (int i = 0; i < vertices.size(); i++) {
            System.arraycopy(all, size * vertices.get(i), some, size * i, size);
        }
        return some;
    }
}
