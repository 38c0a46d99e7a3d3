package dev.lambent.formats.mesh;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Tells whether the last index of a text file has lost digits. What is left of it names a vertex elsewhere in the model:
 * one that other faces use, although none of them touches the rest of the last face.
 */
public final class LastFace {
    private final BitSet otherCorners = new BitSet();
    private final int lastVertex;
    private boolean used;
    private boolean adjacent;

    /** Takes the last face, as a range of corners, of which there is at least one, and the vertex at each. */
    public LastFace(IntUnaryOperator vertexAt, int first, int end) {
        lastVertex = vertexAt.applyAsInt(end - 1);
        for (int corner = first; corner < end - 1; corner++) {
            otherCorners.set(vertexAt.applyAsInt(corner));
        }
    }

    /** Takes one of the other faces. */
    public void compare(IntUnaryOperator vertexAt, int first, int end) {
        boolean hasLast = false;
        boolean hasOther = false;
        for (int corner = first; corner < end; corner++) {
            int vertex = vertexAt.applyAsInt(corner);
            hasLast |= vertex == lastVertex;
            hasOther |= otherCorners.get(vertex);
        }
        used |= hasLast;
        adjacent |= hasLast && hasOther;
    }

    /** Returns whether its last corner is astray, where a digit more could name a vertex up to some highest index. */
    public boolean isAstray(int highestIndex, int firstIndex) {
        long written = (long) lastVertex + firstIndex;
        return written > 0 && 10 * written <= highestIndex && used && !adjacent;
    }
}
