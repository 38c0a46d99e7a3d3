package dev.lambent.backend.raytrace.integrator;

import dev.lambent.diagnostics.Monitor;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apiguardian.api.API;

/** A scene that can be traced. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface World {
    /** Returns the objects as they are traced: after overrides and displacement, and moved near the origin. */
    List<SceneObject> objects();

    /**
     * Returns the settings that it was prepared with. It is prepared again when {@code bounces}, {@code seed} or one of the
     * integrator's own settings changes; any other may differ in later pictures.
     */
    Settings settings();

    /** Returns how often light may be scattered on its way to the surface that the eye sees; 0 is direct light. */
    int bounces();

    /**
     * Returns an estimator for which each view is studied first, at a few percent of its cost. {@link Wave#shade} then aims
     * its rays where trial paths found light, and adds the caustics of point, spot and directional lights, from photons.
     */
    @API(status = API.Status.EXPERIMENTAL)
    Estimator guided(Estimator estimator);

    /**
     * Runs numbered jobs on all threads, each with an empty wave. For one picture whatever the number of threads, a job
     * must depend on its number alone.
     */
    void forEach(int jobs, Monitor monitor, ObjIntConsumer<Wave> job);
}
