package dev.lambent.backend;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;

/** One picture to be made. Lambent implements it. */
public interface Job {
    /** Returns the scene, which has a camera and lights. */
    Scene scene();

    /** Returns the settings. */
    Settings settings();

    /** Returns who is told of progress and asked about cancelling. */
    Monitor monitor();

    /** Returns the finished picture, made from as many passes as it takes. */
    Image rasterize(Rasterizer rasterizer);

    /** Returns the scene with its plugins at hand, for a backend that does not rasterise. */
    Stage stage();

    /** Returns the finished picture, made from as many views of the {@link #stage()} as it takes. */
    Image trace(Tracer tracer);
}
