package dev.lambent.backend.software;

import dev.lambent.backend.Draw;
import dev.lambent.backend.Pass;
import dev.lambent.math.Matrix4;

/** A draw placed in a picture. */
final class DrawInstance {
    /** The floats of a projected point: x and y in subpixels times w, then z and w. */
    static final int POINT = 4;

    final Draw draw;
    final int[] indices;
    final Meshlets chunks;

    /** The index of the {@link DrawSide} that shows when the corners run clockwise in the picture, or -1. */
    final int clockwise;

    /** The same for counter-clockwise corners, or -1. */
    final int counterClockwise;

    private final double[] matrix = new double[16];

    DrawInstance(Draw draw, int index, Pass pass, Meshlets chunks) {
        this.draw = draw;
        indices = chunks.indices;
        this.chunks = chunks;
        int front = draw.front().isPresent() ? 2 * index : -1;
        int back = draw.back().isPresent() ? 2 * index + 1 : -1;
        boolean mirrors = draw.transform().mirrors();
        clockwise = mirrors ? front : back;
        counterClockwise = mirrors ? back : front;
        Matrix4 toClip = draw.transform().then(pass.worldToClip());
        double halfWidth = 0.5 * SampleGrid.SUBPIXELS * pass.size().width();
        double halfHeight = 0.5 * SampleGrid.SUBPIXELS * pass.size().height();
        for (int column = 0; column < 4; column++) {
            double w = toClip.get(3, column);
            matrix[column] = (w + toClip.get(0, column)) * halfWidth;
            matrix[4 + column] = (w - toClip.get(1, column)) * halfHeight;
            matrix[8 + column] = toClip.get(2, column);
            matrix[12 + column] = w;
        }
    }

    /** Returns one coordinate of a projected point. */
    double project(int coordinate, double x, double y, double z) {
        int row = 4 * coordinate;
        return (matrix[row] * x + matrix[row + 1] * y) + (matrix[row + 2] * z + matrix[row + 3]);
    }

    /** Writes the three projected corners of one of the mesh's triangles. */
    void projectTriangle(int triangle, double[] points) {
        float[] positions = draw.mesh().positions();
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * indices[3 * triangle + corner];
            for (int i = 0; i < POINT; i++) {
                points[POINT * corner + i] = project(i, positions[at], positions[at + 1], positions[at + 2]);
            }
        }
    }

    /** Returns whether a box, given by its least and then its greatest corner, lies wholly outside the view. */
    boolean misses(float[] box, SampleGrid grid) {
        int outside = -1;
        for (int corner = 0; corner < 8; corner++) {
            double px = box[3 * (corner & 1)];
            double py = box[1 + 3 * ((corner >> 1) & 1)];
            double pz = box[2 + 3 * (corner >> 2)];
            double w = project(3, px, py, pz);
            outside &= sides(project(0, px, py, pz), w * grid.width * SampleGrid.SUBPIXELS)
                    | (sides(project(1, px, py, pz), w * grid.height * SampleGrid.SUBPIXELS) << 2)
                    | (sides(project(2, px, py, pz), w) << 4);
        }
        return outside != 0;
    }

    private static int sides(double value, double limit) {
        return (value < 0 ? 1 : 0) | (value > limit ? 2 : 0);
    }
}
