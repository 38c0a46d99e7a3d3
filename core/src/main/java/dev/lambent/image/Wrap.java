package dev.lambent.image;

import org.apiguardian.api.API;

/** What a texture shows beyond its edges. */
@API(status = API.Status.STABLE)
public enum Wrap {
    /** It tiles. */
    REPEAT,
    /** The edge texel goes on. */
    CLAMP,
    /** It tiles, with every other copy mirrored. */
    MIRROR;

    /** Returns the column or row, from 0 to {@code size - 1}, that stands at an index. */
    public int apply(int index, int size) {
        return switch (this) {
            case REPEAT -> Math.floorMod(index, size);
            case CLAMP -> Math.max(0, Math.min(size - 1, index));
            case MIRROR -> {
                int phase = Math.floorMod(index, 2 * size);
                yield Math.min(phase, 2 * size - 1 - phase);
            }
        };
    }
}
