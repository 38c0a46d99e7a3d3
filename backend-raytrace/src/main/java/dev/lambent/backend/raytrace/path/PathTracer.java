package dev.lambent.backend.raytrace.path;

import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Monitor;

/**
 * Kajiya (1986): each path bounces at random, and at each surface a light is sampled too. Multiple importance sampling
 * combines the two ways of finding it. The picture converges to the solution of the rendering equation.
 */
public final class PathTracer implements Integrator {
    /** Ending paths before this many bounces adds more noise than it saves time. */
    private static final int SURE_BOUNCES = 1;

    /** Creates the plugin. */
    public PathTracer() {}

    @Override
    public String name() {
        return "path";
    }

    @Override
    public String description() {
        return "Path tracing: every kind of light, with noise that fades as paths are added";
    }

    @Override
    public Estimator prepare(World world, Monitor monitor) {
        return world.guided(wave -> {
            wave.advance();
            for (int bounce = 0; wave.size() > 0; bounce++) {
                wave.shade();
                wave.scatter();
                if (bounce >= SURE_BOUNCES) {
                    wave.russianRoulette();
                }
                for (int i = 0; bounce == world.bounces() && i < wave.size(); i++) {
                    wave.path(i).finishAtNextSurface();
                }
                wave.advance();
            }
        });
    }
}
