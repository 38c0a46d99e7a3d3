package dev.lambent.backend.raytrace;

import dev.lambent.backend.Job;
import dev.lambent.scene.Background;
import dev.lambent.scene.Fog;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.Optional;

/**
 * All that a prepared world depends on. The size and the number of paths are not among it, so a picture can be refined
 * without building its trees, photon maps or radiosity again.
 */
record WorldKey(
        List<SceneObject> objects,
        Optional<List<Light>> lights,
        Optional<Fog> fog,
        Background background,
        Settings settings) {
    static WorldKey of(Job job) {
        Scene scene = job.scene();
        return new WorldKey(
                scene.objects(),
                scene.lights(),
                scene.fog(),
                scene.background(),
                job.settings().without(RenderSettings.SIZE.name()).without(TraceSettings.PATHS.name()));
    }
}
