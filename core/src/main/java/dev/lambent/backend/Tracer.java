package dev.lambent.backend;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.List;
import org.apiguardian.api.API;

/** Makes the picture of a view by other means than passes. */
@API(status = API.Status.EXPERIMENTAL)
@FunctionalInterface
public interface Tracer extends ImageProcessor {
    /**
     * Returns images of linear RGBA floats with straight alpha: one for each of the {@link Viewport#outputs()}, or if there
     * are none, those that {@link Viewport#resolve()} gives.
     */
    List<Image> draw(Viewport viewport, Monitor monitor);
}
