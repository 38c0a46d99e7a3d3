package dev.lambent.backend.software;

import dev.lambent.kernels.Batch;

/** Takes the shaded runs of a tile. */
interface Sink {
    /** Learns that a batch has run, before any of its runs. */
    default void shaded(Material material, Batch batch, int lanes) {}

    /** Takes a run whose outputs start at a lane of the batch. */
    void accept(Material material, Batch batch, int lane, int pixel, int length, int mask);
}
