package dev.lambent.geometry;

import dev.lambent.scene.Attribute;
import dev.lambent.scene.Mesh;
import java.util.List;

/** For each group of equal vertices, the triangle corners that meet there. */
final class Fans {
    private final int[] starts;
    private final int[] corners;

    Fans(Mesh mesh, List<Attribute> equalIn) {
        this(Welding.firstEqual(mesh, equalIn), mesh.indices());
    }

    /** Takes the group of each vertex, and the vertex at each corner. */
    Fans(int[] group, int[] indices) {
        starts = new int[group.length + 2];
        for (int index : indices) {
            starts[group[index] + 2]++;
        }
        for (int i = 2; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        corners = new int[indices.length];
        for (int corner = 0; corner < indices.length; corner++) {
            corners[starts[group[indices[corner]] + 1]++] = corner;
        }
    }

    /** Returns the number of fans, some of which are empty. */
    int count() {
        return starts.length - 2;
    }

    int size(int fan) {
        return starts[fan + 1] - starts[fan];
    }

    /** Returns a position in the mesh's indices. */
    int corner(int fan, int member) {
        return corners[starts[fan] + member];
    }
}
