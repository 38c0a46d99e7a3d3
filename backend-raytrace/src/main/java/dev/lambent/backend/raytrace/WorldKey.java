package dev.lambent.backend.raytrace;

import dev.lambent.backend.Job;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.integrator.Integrator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a world and its integrator's preparation depend on. The camera, the size, the number of paths, the display
 * and the passes are not among it, so those change without building trees, photon maps or radiosity again.
 *
 * @param stage the objects, lights and fog, compared by identity
 * @param settings the values of the settings that an integrator may read while it prepares
 */
record WorldKey(Stage stage, Integrator integrator, List<?> settings) {
    static WorldKey of(Job job, Integrator integrator) {
        return new WorldKey(
                job.stage(),
                integrator,
                Stream.concat(TraceSettings.OF_WORLD.stream(), integrator.settings().stream())
                        .map(job.settings()::get)
                        .toList());
    }
}
