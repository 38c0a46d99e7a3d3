package dev.lambent.backend;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;

/** Draws triangles. */
@API(status = API.Status.EXPERIMENTAL)
@FunctionalInterface
public interface Rasterizer extends ImageProcessor {
    /**
     * Returns the {@linkplain Pass#images() images} of a pass, which are new.
     *
     * @throws LambentException if it cannot do what the pass asks, such as that number of samples
     * @throws CancellationException if the monitor cancels
     */
    List<Image> drawAll(Pass pass, Monitor monitor);

    /** Returns the first of them. */
    default Image draw(Pass pass, Monitor monitor) {
        return drawAll(pass, monitor).get(0);
    }
}
