package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Job;
import dev.lambent.backend.OutputUse;
import dev.lambent.backend.SplitValues;
import dev.lambent.backend.Stage;
import dev.lambent.backend.raytrace.bvh.Bvh;
import dev.lambent.backend.raytrace.bvh.Placement;
import dev.lambent.backend.raytrace.integrator.Estimator;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.LruCache;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.WorkerPool;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A stage with its trees built and its programs assembled. One thread prepares it, and then any may trace it. */
public final class TracedWorld implements World {
    /** The outputs and the effects of a frame may ask for a few lists of outputs. */
    private static final int OUTPUT_LISTS_KEPT = 4;

    /** A flat BVH takes about as long to build as half a path for each triangle, and saves a quarter of each path's time. */
    private static final int PATHS_PER_FLAT_TRIANGLE = 6;

    /** It takes 110 bytes for each. */
    private static final int MOST_FLAT_TRIANGLES = 2_000_000;

    final Stage stage;
    final SceneCache cache;
    final Kernels kernels;
    final Diagnostics diagnostics;
    final SplitValues lighting;
    final OptionalDouble crease;
    final List<TracedObject> shapes;
    final Bouncing bouncing;
    final TracedMaterial white;
    final SpecularColors specularColors;
    final Optional<PathKernel> fog;

    /** Whether glowing surfaces light others. Without bounces, a scene that has lights is lit as a rasteriser lights it. */
    final boolean surfacesShine;

    final boolean hasSeveralSolids;

    /** Empty until {@link #prepareLights()}. */
    List<TracedLight> lamps = List.of();

    private final Settings settings;
    private final int bounces;
    private final WorkerPool pool;
    private final TracedObjects traced;
    private final List<SceneObject> objects;
    private final List<Placement> placements;
    private final Bvh bvh;
    private final LruCache<List<OutputUse>, TracedObjects> withOutputs = new LruCache<>(OUTPUT_LISTS_KEPT);
    private final Deque<TracedWave> idle = new ConcurrentLinkedDeque<>();
    private final LongAdder rays = new LongAdder();
    private @Nullable Emitters emitters;
    private LampTree lampTree = new LampTree(List.of());
    private @Nullable CoveredLamps coveredLamps;
    private @Nullable PathKernel sky;

    /**
     * Prepares the surfaces of a job's stage, which is all that outputs need.
     *
     * @param global whether light bounces off matte surfaces; lights then cast shadows if the scene does not say
     */
    public TracedWorld(
            Job job, int bounces, boolean global, SceneCache cache, WorkerPool pool, Diagnostics diagnostics) {
        this.bounces = bounces;
        bouncing = bounces == 0 ? Bouncing.NONE : global ? Bouncing.GLOBAL : Bouncing.SPECULAR;
        this.cache = cache;
        this.pool = pool;
        this.diagnostics = diagnostics;
        kernels = cache.kernels();
        stage = job.stage();
        settings = job.settings();
        lighting = stage.splitLighting();
        crease = settings.has(RenderSettings.CREASE)
                ? OptionalDouble.of(settings.get(RenderSettings.CREASE))
                : OptionalDouble.empty();
        cache.startWorld();
        white = new TracedMaterial(0, cache.probe(stage), List.of());
        specularColors = new SpecularColors(stage, kernels, bouncing == Bouncing.GLOBAL);
        fog = job.scene().fog().map(unused -> cache.fog(stage, lighting));
        surfacesShine = bounces > 0 || stage.lights().isEmpty();
        traced = new TracedObjects(this, List.of());
        shapes = traced.all;
        objects = shapes.stream().map(shape -> shape.object).toList();
        hasSeveralSolids =
                shapes.stream().filter(shape -> shape.material(false).solid).count() > 1;
        placements = shapes.stream()
                .map(shape ->
                        new Placement(shape.object.mesh(), shape.object.transform(), shape.showsBack, shape.isOpaque()))
                .toList();
        bvh = cache.bvh(placements, pool.size());
    }

    /** Prepares what an integrator needs beside the surfaces, unless that has been done. */
    public void prepareLights() {
        if (emitters == null) {
            traced.checkShading();
            lamps = stage.lights().stream()
                    .flatMap(light -> cache.light(stage, light, bouncing == Bouncing.GLOBAL).stream())
                    .toList();
            lampTree = new LampTree(lamps);
            emitters = new Emitters(shapes, surfacesShine);
        }
    }

    /** Prepares the environment as the background, or reports at the scene's origin that there is none. */
    public void prepareSky(Origin scene) {
        if (sky == null) {
            sky = cache.sky(stage, lighting, scene);
        }
    }

    void prepareCoveredLamps() {
        if (coveredLamps == null && bounces > 1) {
            coveredLamps = CoveredLamps.of(this);
        }
    }

    /** Returns the BVH for some paths. The choice depends on nothing else, since the two round differently. */
    Bvh bvhFor(long paths) {
        long triangles = objects.stream()
                .mapToLong(object -> object.mesh().triangleCount())
                .sum();
        boolean flat =
                objects.size() > 1 && triangles <= MOST_FLAT_TRIANGLES && paths >= PATHS_PER_FLAT_TRIANGLE * triangles;
        return flat ? cache.flatBvh(placements, pool.size()) : bvh;
    }

    @Override
    public Estimator guided(Estimator estimator) {
        return new GuidedEstimator(estimator);
    }

    LampTree lampTree() {
        return lampTree;
    }

    CoveredLamps coveredLamps() {
        return Objects.requireNonNullElse(coveredLamps, CoveredLamps.NONE);
    }

    TracedObjects withOutputs(List<OutputUse> outputs) {
        return withOutputs.get(outputs, unused -> new TracedObjects(this, outputs));
    }

    int materialCount() {
        return traced.materialCount();
    }

    Emitters emitters() {
        return requireNonNull(emitters);
    }

    PathKernel sky() {
        return requireNonNull(sky);
    }

    /** Returns the number of rays cast since it was last asked. */
    public long takeRays() {
        return rays.sumThenReset();
    }

    @Override
    public List<SceneObject> objects() {
        return objects;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public int bounces() {
        return bounces;
    }

    @Override
    public void forEach(int jobs, Monitor monitor, ObjIntConsumer<Wave> job) {
        forEachWave(jobs, monitor, job::accept);
    }

    void forEachWave(int jobs, Monitor monitor, ObjIntConsumer<TracedWave> job) {
        pool.run(jobs, monitor, (thread, number) -> {
            TracedWave wave = Objects.requireNonNullElseGet(idle.poll(), () -> new TracedWave(this, bvh));
            wave.clear();
            wave.follow(Study.plain(bvh), null);
            job.accept(wave, number);
            rays.add(wave.takeRays());
            idle.push(wave);
        });
    }
}
