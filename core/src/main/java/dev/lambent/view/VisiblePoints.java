package dev.lambent.view;

import dev.lambent.math.Matrix4;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.Parallel;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * Drops the points of an opaque cloud that are outside the picture or wholly behind others, so that a picture needs memory for
 * its pixels and not for the cloud. It works on a grid with four cells to a point's width: wherever a point lies in its cell, it
 * covers the 3x3 cells around that, and reaches no farther than the 5x5.
 */
final class VisiblePoints {
    private static final int CELLS_PER_POINT = 4;
    private static final int COVERED = 1;
    private static final int REACHED = 2;

    /** A sparser cloud hides too little of itself to be worth the grid. */
    private static final int MOST_CELLS_PER_POINT = 4;

    private final float[] positions;
    private final int[] indices;
    private final Matrix4 toClip;
    private final double cellsX;
    private final double cellsY;
    private final int columns;
    private final int rows;

    /** The key of the point that was last located: less is nearer or, of equals, drawn first. */
    private long key;

    private VisiblePoints(Mesh cloud, Matrix4 transform, View view, double pixels) {
        positions = cloud.positions();
        indices = cloud.indices();
        toClip = transform.then(view.worldToClip());
        cellsX = view.size().width() * CELLS_PER_POINT / pixels;
        cellsY = view.size().height() * CELLS_PER_POINT / pixels;
        columns = (int) Math.ceil(cellsX) + 2 * REACHED;
        rows = (int) Math.ceil(cellsY) + 2 * REACHED;
    }

    /** Returns the vertices of the points that may show when each is some pixels wide, in their order. */
    static int[] of(Mesh cloud, Matrix4 transform, View view, double pixels) {
        VisiblePoints points = new VisiblePoints(cloud, transform, view, pixels);
        long cells = (long) points.columns * points.rows;
        return view.hasSquarePixels()
                        && cells <= Math.min(1 << 30, (long) MOST_CELLS_PER_POINT * cloud.indices().length)
                ? points.find()
                : cloud.indices();
    }

    private int[] find() {
        long[] grid = new long[columns * rows];
        Arrays.fill(grid, Long.MAX_VALUE);
        for (int point = 0; point < indices.length; point++) {
            int cell = locate(point);
            if (cell >= 0) {
                grid[cell] = Math.min(grid[cell], key);
            }
        }
        // Each cell gets the nearest point that covers it, and then the farthest of those that a point in it could
        // meet.
        filter(grid, COVERED, Math::min);
        filter(grid, REACHED, Math::max);
        IntStream.Builder visible = IntStream.builder();
        for (int point = 0; point < indices.length; point++) {
            int cell = locate(point);
            if (cell >= 0 && key <= grid[cell]) {
                visible.add(indices[point]);
            }
        }
        return visible.build().toArray();
    }

    /** Returns a point's cell, or -1 if it cannot show. */
    private int locate(int point) {
        int at = 3 * indices[point];
        double inverse = 1 / clip(3, at);
        double depth = clip(2, at) * inverse;
        double x = (clip(0, at) * inverse + 1) / 2 * cellsX + REACHED;
        double y = (clip(1, at) * inverse + 1) / 2 * cellsY + REACHED;
        key = ((long) -Float.floatToRawIntBits((float) depth) << Integer.SIZE) + point;
        return depth > 0 && depth < 1 && x >= 0 && x < columns && y >= 0 && y < rows ? columns * (int) y + (int) x : -1;
    }

    private double clip(int row, int at) {
        return toClip.get(row, 0) * positions[at]
                + toClip.get(row, 1) * positions[at + 1]
                + toClip.get(row, 2) * positions[at + 2]
                + toClip.get(row, 3);
    }

    private void filter(long[] grid, int radius, LongBinaryOperator choice) {
        Parallel.forEach(rows, row -> filter(grid, row * columns, 1, columns, radius, choice));
        Parallel.forEach(columns, column -> filter(grid, column, columns, rows, radius, choice));
    }

    private static void filter(long[] grid, int first, int stride, int length, int radius, LongBinaryOperator choice) {
        long[] line = new long[length];
        Arrays.setAll(line, i -> grid[first + i * stride]);
        for (int i = 0; i < length; i++) {
            long chosen = line[i];
            for (int other = Math.max(0, i - radius); other <= Math.min(length - 1, i + radius); other++) {
                chosen = choice.applyAsLong(chosen, line[other]);
            }
            grid[first + i * stride] = chosen;
        }
    }
}
