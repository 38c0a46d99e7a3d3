package dev.lambent.view;

import java.util.ArrayList;
import java.util.List;

/**
 * The arrays of the pictures that a frame needs on its way, kept for the next frame. Frames ask for the same sizes in
 * the same order, so each request gets what the same request got last time. For one thread.
 */
public final class Scratch {
    private final List<float[]> arrays = new ArrayList<>();
    private int lent;
    private int mostLent;

    /** Returns an array that holds leftovers. */
    public float[] floats(int length) {
        if (lent == arrays.size()) {
            arrays.add(new float[length]);
        } else if (arrays.get(lent).length != length) {
            arrays.set(lent, new float[length]);
        }
        mostLent = Math.max(mostLent, lent + 1);
        return arrays.get(lent++);
    }

    /** Returns how many arrays are in use. */
    public int lent() {
        return lent;
    }

    /** Takes back all but the first arrays in use. */
    public void reclaim(int kept) {
        lent = kept;
    }

    /** Takes back all arrays, and lets go of those that this frame did not need. */
    public void finishFrame() {
        arrays.subList(mostLent, arrays.size()).clear();
        lent = 0;
        mostLent = 0;
    }
}
