package dev.lambent.backend.raytrace;

import dev.lambent.backend.Job;
import dev.lambent.backend.SplitValues;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.math.Matrix4;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a world and its integrator's preparation depend on. The camera, the size, the number of paths, the display
 * and the passes are not among it, so those change without building trees, photon maps or radiosity again.
 *
 * @param lighting the lights and the fog, whose key also holds the stage's origin
 * @param settings the values of the settings that an integrator may read while it prepares
 */
record WorldKey(
        List<ObjectKey> objects,
        SplitValues lighting,
        Integrator integrator,
        Optional<Double> crease,
        List<?> settings) {
    /** Scene objects are compared by identity, but a scene may be built anew for each frame. */
    record ObjectKey(Mesh mesh, Material front, Optional<Material> back, Matrix4 transform) {}

    static WorldKey of(Job job, Integrator integrator) {
        Settings settings = job.settings();
        return new WorldKey(
                job.stage().objects().stream()
                        .map(object -> new ObjectKey(
                                object.mesh(), object.material(), object.backMaterial(), object.transform()))
                        .toList(),
                job.stage().splitLighting(),
                integrator,
                Optional.of(RenderSettings.CREASE).filter(settings::has).map(settings::get),
                Stream.concat(TraceSettings.OF_WORLD.stream(), integrator.settings().stream())
                        .map(settings::get)
                        .toList());
    }
}
