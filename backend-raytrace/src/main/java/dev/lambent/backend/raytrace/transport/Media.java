package dev.lambent.backend.raytrace.transport;

/**
 * The solids and media that a path is in. Where they overlap, the one that it entered last fills the space, so a liquid may
 * reach into the wall of its flask.
 */
final class Media {
    /** Beyond this, the outermost is forgotten. */
    private static final int DEEPEST = 4;

    // A medium is its absorption, its halo and its index of refraction.
    private static final int HALO = 3;
    private static final int INDEX = 6;
    private static final int STRIDE = 7;

    private final int[] objects = new int[DEEPEST];
    private final float[] values = new float[STRIDE * DEEPEST];
    private int depth;

    void clear() {
        depth = 0;
    }

    void copy(Media other) {
        depth = other.depth;
        System.arraycopy(other.objects, 0, objects, 0, depth);
        System.arraycopy(other.values, 0, values, 0, STRIDE * depth);
    }

    boolean absorbs() {
        return depth > 0 && absorption(0) + absorption(1) + absorption(2) > 0;
    }

    /** Returns the Beer-Lambert coefficient of a path that is in a medium. */
    float absorption(int channel) {
        return values[STRIDE * (depth - 1) + channel];
    }

    float halo(int channel) {
        return values[STRIDE * (depth - 1) + HALO + channel];
    }

    /** Returns the index of refraction where the path is. */
    float index() {
        return indexWithout(-1);
    }

    /** Returns the index of refraction outside an object whose surface the path meets. */
    float indexOutside(int object, boolean leaving) {
        return indexWithout(leaving ? levelToLeave(object) : level(object));
    }

    private float indexWithout(int level) {
        for (int i = depth - 1; i >= 0; i--) {
            if (i != level && values[STRIDE * i + INDEX] > 1) {
                return values[STRIDE * i + INDEX];
            }
        }
        return 1;
    }

    /** Returns whether an object's inner side lies within a solid that was entered later, and so is no boundary. */
    boolean hides(int object) {
        int level = level(object);
        return level >= 0 && level < depth - 1 && values[STRIDE * (depth - 1) + INDEX] > 1;
    }

    /** Enters or leaves what is inside the surface that a path is on. */
    void cross(PathState at) {
        Hit hit = at.hit;
        if (hit.material().isOpaque() || !(at.get(Field.INDEX, 0) > 1 || at.greatest(Field.INSIDE) > 0)) {
            return;
        }
        if (hit.back) {
            leave(hit.shape().index);
            return;
        }
        remove(hit.touching < 0 ? -1 : levelToLeave(hit.touching));
        remove(level(hit.shape().index));
        remove(depth == DEEPEST ? 0 : -1);
        System.arraycopy(at.values, Field.INSIDE.at(), values, STRIDE * depth, 3);
        System.arraycopy(at.values, Field.HALO.at(), values, STRIDE * depth + HALO, 3);
        values[STRIDE * depth + INDEX] = at.get(Field.INDEX, 0);
        objects[depth++] = hit.shape().index;
    }

    void leave(int object) {
        remove(levelToLeave(object));
    }

    /** Several objects may enclose one solid together, so a path that leaves by a strange one leaves the innermost. */
    private int levelToLeave(int object) {
        int level = level(object);
        return level >= 0 ? level : depth - 1;
    }

    private int level(int object) {
        int level = depth - 1;
        while (level >= 0 && objects[level] != object) {
            level--;
        }
        return level;
    }

    private void remove(int level) {
        if (level >= 0) {
            depth--;
            System.arraycopy(objects, level + 1, objects, level, depth - level);
            System.arraycopy(values, STRIDE * (level + 1), values, STRIDE * level, STRIDE * (depth - level));
        }
    }
}
