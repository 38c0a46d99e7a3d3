package dev.lambent.backend.raytrace.integrator;

import org.apiguardian.api.API;

/** An integrator that is ready for one scene. Several threads call it at once. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Estimator {
    /** Follows a wave of paths that have just left the eye, adding the light that they find. */
    void trace(Wave wave);
}
