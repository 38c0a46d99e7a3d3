package dev.lambent.backend;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.concurrent.CancellationException;

/** Draws triangles. */
@FunctionalInterface
public interface Rasterizer {
    /**
     * Returns a new image of the pass.
     *
     * @throws LambentException if it cannot do what the pass asks, such as that number of samples
     * @throws CancellationException if the monitor cancels
     */
    Image draw(Pass pass, Monitor monitor);
}
