package dev.lambent.backend.raytrace;

import dev.lambent.backend.Device;
import dev.lambent.backend.ImagePass;
import dev.lambent.backend.Job;
import dev.lambent.backend.Tracer;
import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Integrator;
import dev.lambent.backend.raytrace.radiosity.Baker;
import dev.lambent.backend.raytrace.transport.Film;
import dev.lambent.backend.raytrace.transport.FilmRenderer;
import dev.lambent.backend.raytrace.transport.OutputRenderer;
import dev.lambent.backend.raytrace.transport.SceneCache;
import dev.lambent.backend.raytrace.transport.TracedWorld;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import dev.lambent.kernels.ImageKernels;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.scene.Background;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces jobs, and keeps what it has prepared for as long as what that depends on stays the same. */
final class RayTracingDevice implements Device {
    /** The share of the progress that an integrator's preparation stands for, if it reports any. */
    private static final double PREPARATION = 0.4;

    private final Kernels kernels;
    private final WorkerPool pool;
    private final Diagnostics diagnostics;
    private final SceneCache cache;
    private final ImageKernels effects;
    private final PreviewFilms previews = new PreviewFilms();
    private @Nullable WorldKey key;
    private @Nullable TracedWorld world;
    private @Nullable Estimator estimator;
    private double prepared;
    private long rays;
    private int paths;
    private int treesBuilt;

    RayTracingDevice(Kernels kernels, WorkerPool pool, Diagnostics diagnostics) {
        this.kernels = kernels;
        this.pool = pool;
        this.diagnostics = diagnostics;
        cache = new SceneCache(kernels);
        effects = new ImageKernels(kernels, pool);
    }

    @Override
    public Image render(Job job) {
        TraceSettings.check(job.settings(), diagnostics);
        Integrator integrator = integrator(job);
        paths = 0;
        treesBuilt = 0;
        previews.startFrame();
        TracedWorld traced = world(job, integrator);
        Image image = job.trace(new Tracer() {
            @Override
            public List<Image> draw(Viewport viewport, Monitor monitor) {
                if (viewport.outputs().isEmpty()) {
                    return picture(job, traced, integrator, viewport, monitor);
                }
                paths = Math.max(paths, 1);
                return OutputRenderer.render(traced, viewport, monitor);
            }

            @Override
            public Image process(List<ImagePass> chain, Monitor monitor) {
                return effects.process(chain, monitor);
            }
        });
        rays = traced.takeRays();
        return image;
    }

    private List<Image> picture(
            Job job, TracedWorld traced, Integrator integrator, Viewport viewport, Monitor monitor) {
        traced.prepareLights();
        if (viewport.background().equals(Background.ENVIRONMENT)) {
            traced.prepareSky(job.scene().origin());
        }
        prepared = 0;
        Estimator ready = estimator(traced, integrator, monitor.mapped(fraction -> {
            prepared = PREPARATION;
            return PREPARATION * fraction;
        }));
        FilmRenderer renderer = TraceSettings.filmRenderer(job.settings(), integrator);
        int preview = job.settings().get(TraceSettings.PREVIEW_PATHS);
        int wanted = preview > 0 ? Math.min(preview, renderer.paths()) : renderer.paths();
        Film film = previews.film(renderer, viewport, wanted, preview > 0);
        renderer.expose(film, wanted, traced, ready, viewport, monitor.part(prepared, 1));
        paths = film.paths();
        List<Image> images = film.develop(kernels, pool, viewport, monitor.part(1, 1));
        kernels.progress(1);
        monitor.progress(1);
        return images;
    }

    @Override
    public Scene bake(Job job) {
        TraceSettings.check(job.settings(), diagnostics);
        TracedWorld traced = newWorld(job, true);
        traced.prepareLights();
        return Baker.bake(job, traced, diagnostics);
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
        WorldKey wanted = WorldKey.of(job, integrator);
        if (world == null || !wanted.equals(key)) {
            world = newWorld(job, integrator.isGlobal());
            key = wanted;
        }
        return world;
    }

    private TracedWorld newWorld(Job job, boolean global) {
        // The old world goes first, so that two are never in memory.
        world = null;
        estimator = null;
        previews.clear();
        int bounces = job.settings().get(TraceSettings.BOUNCES);
        int before = cache.treesBuilt();
        TracedWorld built = new TracedWorld(job, bounces, global, cache, pool, diagnostics);
        treesBuilt = cache.treesBuilt() - before;
        return built;
    }

    private Estimator estimator(TracedWorld traced, Integrator integrator, Monitor monitor) {
        if (estimator == null) {
            estimator = integrator.prepare(traced, monitor);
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
        details.put("trees-built", Integer.toString(treesBuilt));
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
