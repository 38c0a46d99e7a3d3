package dev.lambent.scene;

import org.apiguardian.api.API;

/** What a mesh's indices describe. */
@API(status = API.Status.STABLE)
public enum Topology {
    /** One index for each point. */
    POINTS(1),
    /** Two for each line. */
    LINES(2),
    /** Three for each triangle, counter-clockwise seen from the front. */
    TRIANGLES(3);

    private final int corners;

    Topology(int corners) {
        this.corners = corners;
    }

    /** Returns the number of indices for each point, line or triangle. */
    public int corners() {
        return corners;
    }
}
