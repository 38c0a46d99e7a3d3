package dev.lambent.formats.gltf;

import dev.lambent.scene.Topology;
import java.util.Arrays;

/** The ways in which a primitive joins its vertices (section 3.7.2.1), in the order of their codes. */
enum Mode {
    POINTS(Topology.POINTS),
    LINES(Topology.LINES),
    LINE_LOOP(Topology.LINES),
    LINE_STRIP(Topology.LINES),
    TRIANGLES(Topology.TRIANGLES),
    TRIANGLE_STRIP(Topology.TRIANGLES),
    TRIANGLE_FAN(Topology.TRIANGLES);

    final Topology topology;

    Mode(Topology topology) {
        this.topology = topology;
    }

    static Mode of(Element primitive) {
        int code = primitive.natural("mode", 4);
        if (code >= values().length) {
            throw primitive.require("mode").mismatch("from 0 to 6");
        }
        return values()[code];
    }

    /** Returns how many points, lines or triangles some indices make. */
    int shapes(int indices) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> indices / topology.corners();
            case LINE_LOOP -> indices < 2 ? 0 : indices;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, indices - topology.corners() + 1);
        };
    }

    /** Returns the corners of each shape in turn. */
    int[] corners(int[] indices) {
        int length = Math.multiplyExact(shapes(indices.length), topology.corners());
        if (this == TRIANGLES && length == indices.length) {
            return indices;
        }
        int[] corners = new int[length];
        Arrays.setAll(corners, i -> indices[place(i / topology.corners(), i % topology.corners()) % indices.length]);
        return corners;
    }

    private int place(int shape, int corner) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> shape * topology.corners() + corner;
            case LINE_LOOP, LINE_STRIP -> shape + corner;
            case TRIANGLE_STRIP -> shape + (shape % 2 == 0 || corner == 0 ? corner : 3 - corner);
            case TRIANGLE_FAN -> corner == 2 ? 0 : shape + corner + 1;
        };
    }
}
