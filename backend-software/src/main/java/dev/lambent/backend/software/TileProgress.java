package dev.lambent.backend.software;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.Kernels;

/**
 * Passes the progress of a pass's tiles on, and tells the kernels how much shading is left.
 *
 * @param outer the monitor of the tiles' part of the pass
 * @param kernels those that shade
 */
record TileProgress(Monitor outer, Kernels kernels) implements Monitor {
    @Override
    public void progress(double fraction) {
        kernels.progress(fraction);
        outer.progress(fraction);
    }

    @Override
    public boolean isCancelled() {
        return outer.isCancelled();
    }
}
