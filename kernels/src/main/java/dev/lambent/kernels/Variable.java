package dev.lambent.kernels;

/** A value of a lowered program. Only those that loops carry are assigned more than once. */
final class Variable {
    final Rate rate;

    /** The index of its row, or of its scalar; -1 until it has one. */
    int place = -1;

    /** The positions of the instructions between which it must be kept. */
    int first = -1;

    int last = -1;

    /** A number that it is known to reach, so that it is not NaN either; NaN if none is known. */
    float least = Float.NaN;

    Variable(Rate rate) {
        this.rate = rate;
    }

    boolean isRow() {
        return rate == Rate.LANE;
    }
}
