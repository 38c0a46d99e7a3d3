package dev.lambent.backend.raytrace.transport;

import dev.lambent.math.Vector3;

/** A box around the places where a path has made a diffuse bounce. */
final class BounceBox {
    /** The least x, y and z, then the greatest. */
    private final float[] sides = new float[6];

    private boolean empty;

    void clear() {
        empty = true;
    }

    void copy(BounceBox other) {
        System.arraycopy(other.sides, 0, sides, 0, sides.length);
        empty = other.empty;
    }

    void add(PathState path) {
        for (int axis = 0; axis < 3; axis++) {
            float place = path.position(axis);
            sides[axis] = empty || place < sides[axis] ? place : sides[axis];
            sides[3 + axis] = empty || place > sides[3 + axis] ? place : sides[3 + axis];
        }
        empty = false;
    }

    /** Returns whether some of it lies below a height along a direction. */
    boolean reachesBelow(Vector3 up, double height) {
        return !empty
                && up.x() * sides[up.x() > 0 ? 0 : 3]
                                + up.y() * sides[up.y() > 0 ? 1 : 4]
                                + up.z() * sides[up.z() > 0 ? 2 : 5]
                        < height;
    }
}
