package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;

/** An estimator that has asked for each view to be {@linkplain Study studied}. */
record GuidedEstimator(Estimator estimator) implements Estimator {
    @Override
    public void trace(Wave wave) {
        estimator.trace(wave);
    }
}
