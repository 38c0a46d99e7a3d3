package dev.lambent.backend;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;

/** Makes the picture of a view by other means than passes. */
@FunctionalInterface
public interface Tracer extends ImageProcessor {
    /** Returns linear RGBA floats with straight alpha, tone mapped, or else the data that the {@code pass} setting names. */
    Image draw(Viewport viewport, Monitor monitor);
}
