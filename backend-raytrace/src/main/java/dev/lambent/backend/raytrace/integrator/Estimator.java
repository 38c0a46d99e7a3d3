package dev.lambent.backend.raytrace.integrator;

/** An integrator that is ready for one scene. Several threads call it at once. */
@FunctionalInterface
public interface Estimator {
    /** Follows a wave of paths that have just left the eye, adding the light that they find. */
    void trace(Wave wave);
}
