package dev.lambent.backend.software;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.kernels.Kernels;

/**
 * Passes progress on to a monitor, and tells the kernels how far the tiles have got.
 *
 * @param monitor that of the pass
 * @param kernels those that shade the tiles
 * @param start the pass's progress before the first tile
 */
record TileProgress(Monitor monitor, Kernels kernels, double start) implements Monitor {
    @Override
    public void progress(double fraction) {
        kernels.progress((fraction - start) / (1 - start));
        monitor.progress(fraction);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCancelled();
    }
}
