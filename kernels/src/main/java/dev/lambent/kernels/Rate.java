package dev.lambent.kernels;

/** How often a value changes, rarest first. */
enum Rate {
    /** With the bindings. */
    BINDING,
    /** With the turns of a loop, but alike in all lanes. */
    TURN,
    /** From lane to lane. */
    LANE;

    Rate or(Rate other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
