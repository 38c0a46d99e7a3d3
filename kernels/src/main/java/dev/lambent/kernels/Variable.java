package dev.lambent.kernels;

/** A value of a lowered program. Only those that loops carry are assigned more than once. */
final class Variable {
    final Rate rate;

    /** The index of its row, or of its scalar; -1 until it has one. */
    int place = -1;

    /** The positions of the instructions between which it must be kept. */
    int first = -1;

    int last = -1;

    /** Whether it is known to be above 0, and so not NaN. */
    boolean positive;

    Variable(Rate rate) {
        this.rate = rate;
    }

    boolean isRow() {
        return rate == Rate.LANE;
    }
}
