package dev.lambent.backend.software;

/**
 * Divides a pixel that several triangles share into fragments. Triangles with a vertex in common are one continuous surface, so
 * they are shaded once, by the one that holds the middle of their samples (after Fatahalian et al. 2010, "Reducing shading on GPUs
 * using quad-fragment merging"). The sides of a crease or a seam have vertices of their own, and stay apart.
 */
final class SharedPixel {
    private final PassState frame;
    private final SampleGrid grid;
    private final TileTriangles triangles;
    private final TileBounds tile;

    // By triangle in the pixel.
    private final int[] ids;
    private final int[] masks;

    SharedPixel(PassState frame, TileTriangles triangles, TileBounds tile) {
        this.frame = frame;
        this.triangles = triangles;
        this.tile = tile;
        grid = frame.grid;
        ids = new int[grid.samples];
        masks = new int[grid.samples];
    }

    void split(long[] keys, int pixel, Fragments into) {
        int all = (1 << list(keys, pixel * grid.samples)) - 1;
        for (int left = all; left != 0; ) {
            int first = Integer.numberOfTrailingZeros(left);
            int group = 1 << first;
            int mask = masks[first];
            for (int others = left & ~group; others != 0; others &= others - 1) {
                int other = Integer.numberOfTrailingZeros(others);
                if (areJoined(ids[first], ids[other])) {
                    group |= 1 << other;
                    mask |= masks[other];
                }
            }
            int holder = mask == masks[first] ? -1 : holder(group, pixel, mask);
            if (holder < 0) {
                into.join(ids[first], pixel, 1, masks[first]);
                left &= left - 1;
            } else {
                into.join(ids[holder], pixel, 1, mask);
                left &= ~group;
            }
        }
    }

    /** Returns how many ids there are. */
    private int list(long[] keys, int at) {
        int count = 0;
        for (int left = grid.allSamples; left != 0; left &= ~masks[count++]) {
            int id = (int) keys[at + Integer.numberOfTrailingZeros(left)] & VisibilityBuffer.ID_MASK;
            int mask = same(keys[at], id) | (same(keys[at + 1], id) << 1);
            if (grid.samples > 2) {
                mask |= (same(keys[at + 2], id) << 2) | (same(keys[at + 3], id) << 3);
            }
            for (int sample = 4; sample < grid.samples; sample++) {
                mask |= same(keys[at + sample], id) << sample;
            }
            ids[count] = id;
            masks[count] = mask;
        }
        return count;
    }

    private static int same(long key, int id) {
        return ((((int) key & VisibilityBuffer.ID_MASK) ^ id) - 1) >>> 31;
    }

    private boolean areJoined(int oneId, int otherId) {
        if (oneId == 0 || otherId == 0) {
            return false;
        }
        int one = VisibilityBuffer.triangleOf(oneId);
        int other = VisibilityBuffer.triangleOf(otherId);
        int surface = triangles.surfaceOf(one);
        if (surface != triangles.surfaceOf(other)) {
            return false;
        }
        int[] indices = frame.instances[surface >> 1].indices;
        int a = 3 * triangles.inMesh(one);
        int b = 3 * triangles.inMesh(other);
        return (among(indices[a], indices, b) | among(indices[a + 1], indices, b) | among(indices[a + 2], indices, b))
                < 0;
    }

    /** Returns a negative number if a vertex is one of three. */
    private static int among(int vertex, int[] indices, int first) {
        return ((indices[first] ^ vertex) - 1)
                | ((indices[first + 1] ^ vertex) - 1)
                | ((indices[first + 2] ^ vertex) - 1);
    }

    /** Returns which triangle of a group holds the middle of some samples, or -1. */
    private int holder(int group, int pixel, int mask) {
        int x = ((tile.left + (pixel & (SampleGrid.TILE - 1))) << SampleGrid.SUBPIXEL_BITS)
                + (int) (grid.centroidX[mask] * SampleGrid.SUBPIXELS);
        int y = ((tile.top + (pixel >> SampleGrid.TILE_BITS)) << SampleGrid.SUBPIXEL_BITS)
                + (int) (grid.centroidY[mask] * SampleGrid.SUBPIXELS);
        for (int left = group; left != 0; left &= left - 1) {
            int member = Integer.numberOfTrailingZeros(left);
            if (triangles.holds(VisibilityBuffer.triangleOf(ids[member]), x, y)) {
                return member;
            }
        }
        return -1;
    }
}
