package dev.lambent.backend;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import org.apiguardian.api.API;

/** One picture to be made. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface Job {
    /** Returns the scene after all scene steps. It has a camera and lights. */
    Scene scene();

    /** Returns the settings. */
    Settings settings();

    /** Returns who is told of progress and asked about cancelling. */
    Monitor monitor();

    /** Draws all that the job asks for, in as many passes as it takes, and returns the first image. */
    Image rasterize(Rasterizer rasterizer);

    /** Returns the scene with its plugins at hand, for a backend that does not rasterise. */
    Stage stage();

    /** Draws all that the job asks for, in as many views of the {@link #stage()} as it takes, and returns the first image. */
    Image trace(Tracer tracer);
}
