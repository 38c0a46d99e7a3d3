package dev.lambent.backend.software;

import dev.lambent.kernels.Batch;

/** Takes the shaded runs of a tile. */
interface Sink {
    /** Takes a run whose outputs start at a lane of the batch. */
    void accept(Material material, Batch batch, int lane, int pixel, int length, int mask);
}
