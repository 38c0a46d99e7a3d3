package dev.lambent.backend.raytrace;

import dev.lambent.backend.Device;
import dev.lambent.backend.Job;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.radiosity.Baker;
import dev.lambent.backend.raytrace.transport.FilmRenderer;
import dev.lambent.backend.raytrace.transport.TracedWorld;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces jobs, and keeps what it has prepared for as long as only the camera, the size or the paths change. */
final class RayTracingDevice implements Device {
    /** The share of the progress that an integrator's preparation stands for, if it reports any. */
    private static final double PREPARATION = 0.4;

    private final Kernels kernels;
    private final WorkerPool pool;
    private final Diagnostics diagnostics;
    private @Nullable WorldKey subject;
    private @Nullable TracedWorld world;
    private @Nullable Estimator estimator;
    private double prepared;
    private long rays;
    private int paths;

    RayTracingDevice(Kernels kernels, WorkerPool pool, Diagnostics diagnostics) {
        this.kernels = kernels;
        this.pool = pool;
        this.diagnostics = diagnostics;
    }

    @Override
    public Image render(Job job) {
        Integrator integrator = integrator(job);
        TracedWorld traced = world(job, integrator);
        FilmRenderer film = TraceSettings.filmRenderer(job.settings(), integrator);
        Image image = job.trace((viewport, monitor) -> {
            prepared = 0;
            Estimator ready = estimator(traced, integrator, monitor.mapped(fraction -> {
                prepared = PREPARATION;
                return PREPARATION * fraction;
            }));

            FilmRenderer.Result result = film.render(traced, ready, viewport, monitor.part(prepared, 1));
            paths = result.paths();
            return result.images();
        });
        rays = traced.takeRays();
        return image;
    }

    @Override
    public Scene bake(Job job) {

        return Baker.bake(job, newWorld(job, true), diagnostics);
    }

    private static Integrator integrator(Job job) {
        Settings settings = job.settings();
        return job.stage()
                .plugins()
                .get(
                        Integrator.KIND,
                        settings.get(TraceSettings.INTEGRATOR),
                        settings.origin(TraceSettings.INTEGRATOR.name()));
    }

    private TracedWorld world(Job job, Integrator integrator) {
        WorldKey wanted = WorldKey.of(job);
        if (world == null || !wanted.equals(subject)) {
            subject = wanted;
            world = null;
            estimator = null;
            world = newWorld(job, integrator.isGlobal());
        }
        return world;
    }

    private TracedWorld newWorld(Job job, boolean global) {
        TraceSettings.check(job.settings(), diagnostics);
        int bounces = job.settings().get(TraceSettings.BOUNCES);
        return new TracedWorld(job, bounces, global && bounces > 0, kernels, pool, diagnostics);
    }

    private Estimator estimator(TracedWorld traced, Integrator integrator, Monitor monitor) {
        if (estimator == null) {
            // In a data pass every surface shows its value as an unlit colour.
            estimator = TraceSettings.isData(traced.settings()) ? Wave::advance : integrator.prepare(traced, monitor);
        }
        return estimator;
    }

    @Override
    public Map<String, String> details() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("simd", kernels.describeSimd());
        details.put("threads", Integer.toString(pool.size()));
        details.put("paths", Integer.toString(paths));
        details.put("rays", Long.toString(rays));
        return details;
    }

    @Override
    public boolean warmUp() {
        return kernels.warmUp();
    }

    @Override
    public void close() {
        pool.close();
        kernels.close();
    }
}
