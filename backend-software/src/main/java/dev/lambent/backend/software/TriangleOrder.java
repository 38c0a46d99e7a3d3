package dev.lambent.backend.software;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Mesh;

/**
 * Sorts triangles along a Morton curve. Scanned meshes often list theirs all over the surface, so that a meshlet shares few of its
 * vertices, cannot be culled, and reaches into many tiles.
 */
final class TriangleOrder {

    /** A side of the mesh's box is cut into 2 to this power cells. */
    private static final int CELL_BITS = 5;

    private static final int CELLS = 1 << CELL_BITS;

    /** Each cell's number with two zeros before each of its bits. */
    private static final int[] SPREAD = new int[CELLS];

    static {
        for (int cell = 1; cell < CELLS; cell++) {
            SPREAD[cell] = (SPREAD[cell >> 1] << 3) | (cell & 1);
        }
    }

    private TriangleOrder() {}

    /** Returns the mesh's indices, sorted by the cell that holds each triangle's centroid. Within a cell the order is kept. */
    static int[] byPlace(Mesh mesh) {
        int[] indices = mesh.indices();
        char[] cells = cells(mesh);
        int[] starts = new int[CELLS * CELLS * CELLS + 1];
        for (char cell : cells) {
            starts[cell + 1] += 3;
        }
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        int[] sorted = new int[indices.length];
        for (int triangle = 0; triangle < cells.length; triangle++) {
            int to = starts[cells[triangle]];
            starts[cells[triangle]] = to + 3;
            sorted[to] = indices[3 * triangle];
            sorted[to + 1] = indices[3 * triangle + 1];
            sorted[to + 2] = indices[3 * triangle + 2];
        }
        return sorted;
    }

    private static char[] cells(Mesh mesh) {
        int[] indices = mesh.indices();
        float[] positions = mesh.positions();
        Vector3 least = mesh.bounds().min();
        Vector3 size = mesh.bounds().max().sub(least);
        double[] corner = {least.x(), least.y(), least.z()};
        double scale = CELLS / Math.max(size.x(), Math.max(size.y(), size.z()));
        char[] cells = new char[mesh.triangleCount()];
        for (int triangle = 0; triangle < cells.length; triangle++) {
            int a = 3 * indices[3 * triangle];
            int b = 3 * indices[3 * triangle + 1];
            int c = 3 * indices[3 * triangle + 2];
            int cell = 0;
            for (int axis = 0; axis < 3; axis++) {
                double centroid =
                        ((double) positions[a + axis] + positions[b + axis] + positions[c + axis]) * (1.0 / 3);
                cell |= SPREAD[Math.min(CELLS - 1, (int) ((centroid - corner[axis]) * scale))] << axis;
            }
            cells[triangle] = (char) cell;
        }
        return cells;
    }
}
