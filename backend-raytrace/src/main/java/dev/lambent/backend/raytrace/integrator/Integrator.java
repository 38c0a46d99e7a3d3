package dev.lambent.backend.raytrace.integrator;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/** A method of finding the light that reaches the eye. The {@code integrator} setting chooses one. */
@API(status = API.Status.STABLE)
public interface Integrator extends Plugin {
    /** The kind of these plugins. */
    Kind<Integrator> KIND = Kind.of("integrator", Integrator.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Does the work that no view changes. The result is kept for as long as only the camera moves. */
    Estimator prepare(World world, Monitor monitor);

    /** Returns how many paths a pixel gets unless the settings say. */
    default int defaultPaths() {
        return 128;
    }

    /** Returns whether light bounces off matte surfaces. Lights then cast shadows unless the scene says otherwise. */
    default boolean isGlobal() {
        return true;
    }
}
