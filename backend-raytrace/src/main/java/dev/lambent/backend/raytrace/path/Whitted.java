package dev.lambent.backend.raytrace.path;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;

/** Whitted (1980): direct light with exact shadows, and a tree of mirror and refracted rays. Nothing else bounces. */
public final class Whitted implements Integrator {
    /** Less than this cannot change a byte of the picture. */
    private static final float LEAST_WEIGHT = 1f / 512;

    /** Creates the plugin. */
    public Whitted() {}

    @Override
    public String name() {
        return "whitted";
    }

    @Override
    public String description() {
        return "Classic ray tracing: exact shadows, mirrors and refraction";
    }

    @Override
    public int defaultPaths() {
        return 16;
    }

    @Override
    public boolean isGlobal() {
        return false;
    }

    @Override
    public Estimator prepare(World world, Monitor monitor) {
        return wave -> {
            for (wave.advance(); wave.size() > 0; wave.advance()) {
                wave.shadeExactly();
                wave.examine();
                int count = wave.size();
                for (int i = 0; i < count; i++) {
                    LightPath path = wave.path(i);
                    if (path.bounces() < world.bounces()) {
                        path.branch(LEAST_WEIGHT);
                    }
                    // The path itself only completes the direct light, which a refracted branch sees for itself.
                    path.finishAtNextSurface();
                    if (path.isTransmitted()) {
                        path.end();
                    }
                }
                for (int i = count; i < wave.size(); i++) {
                    if (!wave.path(i).isTransmitted()) {
                        wave.path(i).ignoreLights();
                    }
                }
                wave.scatter();
            }
        };
    }
}
