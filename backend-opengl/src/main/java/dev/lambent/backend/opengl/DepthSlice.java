package dev.lambent.backend.opengl;

import dev.lambent.math.Matrix4;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of depths that has the whole depth buffer to itself. Without clip control, a depth goes through -1..1, which rounds it
 * to 24 bits behind the point: too few for far surfaces, whose depths are near 0. Slices keep 19 bits of each. Unlike a depth
 * that the pixel shader writes, they leave the early depth test and multisampling as they are.
 *
 * @param far its least depth
 * @param near its greatest
 */
record DepthSlice(double far, double near) {
    static final DepthSlice ALL = new DepthSlice(0, 1);

    private static final double RATIO = 32;
    private static final int COUNT = 6;

    /** A slice reaches this share into the one behind it, so that rounding opens no gap. */
    private static final double OVERLAP = 0.01;

    /** Returns slices to draw in order, each over the last. Depth is linear without perspective, so one serves. */
    static List<DepthSlice> farthestFirst(Matrix4 toClip) {
        if (toClip.get(3, 0) == 0 && toClip.get(3, 1) == 0 && toClip.get(3, 2) == 0) {
            return List.of(ALL);
        }
        List<DepthSlice> slices = new ArrayList<>();
        for (int index = COUNT - 1; index >= 0; index--) {
            double near = Math.pow(RATIO, -index);
            slices.add(new DepthSlice(slices.isEmpty() ? 0 : near / RATIO * (1 - OVERLAP), near));
        }
        return slices;
    }

    /** Returns the matrix that spreads this range over the depths from 0 to 1. */
    Matrix4 stretch() {
        return Matrix4.ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 / (near - far), -far / (near - far), 0, 0, 0, 1);
    }
}
