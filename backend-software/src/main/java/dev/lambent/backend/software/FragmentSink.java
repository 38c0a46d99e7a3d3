package dev.lambent.backend.software;

import dev.lambent.kernels.LaneBatch;

/** Takes the shaded runs of a tile. */
interface FragmentSink {
    /** Is called once a batch has been shaded, before {@link #accept} gets its runs of pixels. */
    default void shaded(BoundShader material, LaneBatch batch, int lanes) {}

    /** Takes a run whose outputs start at a lane of the batch. */
    void accept(BoundShader material, LaneBatch batch, int lane, int pixel, int length, int mask);
}
