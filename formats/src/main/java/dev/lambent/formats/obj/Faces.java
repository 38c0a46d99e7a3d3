package dev.lambent.formats.obj;

import dev.lambent.formats.mesh.IntList;
import dev.lambent.formats.text.Name;
import dev.lambent.scene.Topology;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The faces of one material, or its polylines or runs of points, in flat lists. Indices count from 0. */
final class Faces {
    /** Stands for an index that a corner leaves out. */
    static final int ABSENT = -1;

    /** The smoothing group before any {@code s} statement. */
    static final int UNSTATED = -1;

    /** The smoothing group after {@code s off}. */
    static final int FLAT = 0;

    private final @Nullable Name material;
    private final Topology topology;
    private final IntList corners = new IntList();
    private final IntList faces = new IntList();

    Faces(@Nullable Name material, Topology topology) {
        this.material = material;
        this.topology = topology;
    }

    Topology topology() {
        return topology;
    }

    /** Returns what messages call one of them. */
    String noun() {
        return switch (topology) {
            case TRIANGLES -> "face";
            case LINES -> "line";
            case POINTS -> "point";
        };
    }

    Optional<Name> material() {
        return Optional.ofNullable(material);
    }

    void addCorner(int position, int uv, int normal) {
        corners.add(position, uv, normal);
    }

    /** Makes a face of the corners added since the last one. */
    void endFace(int smoothingGroup, int line) {
        faces.add(corners.size() / 3, smoothingGroup, line);
    }

    int count() {
        return faces.size() / 3;
    }

    int firstCorner(int face) {
        return face == 0 ? 0 : endCorner(face - 1);
    }

    int endCorner(int face) {
        return faces.get(3 * face);
    }

    int smoothingGroup(int face) {
        return faces.get(3 * face + 1);
    }

    int line(int face) {
        return faces.get(3 * face + 2);
    }

    int position(int corner) {
        return corners.get(3 * corner);
    }

    int uv(int corner) {
        return corners.get(3 * corner + 1);
    }

    int normal(int corner) {
        return corners.get(3 * corner + 2);
    }
}
