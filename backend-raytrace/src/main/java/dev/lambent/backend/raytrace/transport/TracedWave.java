package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.raytrace.bvh.Bvh;
import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The paths and the scratch memory of one thread. */
final class TracedWave implements Wave {
    /** From {@link #MANY_BOUNCES} on, even a path that loses nothing ends sometimes, so that none is caught between mirrors. */
    private static final float MAX_SURVIVAL = 0.95f;

    private static final int MANY_BOUNCES = 8;

    /** A path that has lost less than three quarters is worth going on with, as its next surface may be much brighter. */
    private static final float SURE_WEIGHT = 0.25f;

    final SampleSums sums = new SampleSums();
    final Intersector intersector;
    final GuideRecorder guides;
    final ShadowCatcher floor;
    final Traversal traversal;
    final LaneBatch batch = new LaneBatch();

    private final TracedWorld world;

    private final ShadowRays shadowRays;
    private final DirectLighting lighting;
    private final Stylizer stylizer;

    /** Every path ever made; the first are in use. */
    private final PathQueue allocated = new PathQueue();

    private final PathQueue active = new PathQueue();
    private final PathQueue covered = new PathQueue();
    private final List<PathState> probes = new ArrayList<>();
    private Study study;
    private @Nullable Observer observer;
    private int size;

    TracedWave(TracedWorld world, Bvh bvh) {
        this.world = world;
        traversal = bvh.traversal(world.kernels::slabTest);
        study = Study.plain(bvh);
        intersector = new Intersector(world, traversal, batch, sums);
        shadowRays = new ShadowRays(world, traversal, batch, this::probe);
        lighting = new DirectLighting(world, batch, shadowRays, this::probe);
        stylizer = new Stylizer(world, batch, lighting);
        guides = new GuideRecorder(world, batch, sums);
        floor = new ShadowCatcher(world, this);
    }

    /** Makes the paths that follow use a study, and perhaps report to an observer. */
    void follow(Study newStudy, @Nullable Observer newObserver) {
        study = newStudy;
        observer = newObserver;
        traversal.use(newStudy.bvh());
    }

    private PathState probe(int index) {
        while (probes.size() <= index) {
            probes.add(PathState.probe());
        }
        return probes.get(index);
    }

    PathState add() {
        if (size == allocated.size) {
            allocated.add(new PathState(sums, this::add));
        }
        return allocated.items[size++];
    }

    void clear() {
        size = 0;
        sums.clear();
    }

    /** Returns the number of rays cast since it was last asked. */
    long takeRays() {
        long rays = intersector.rays + shadowRays.rays;
        intersector.rays = 0;
        shadowRays.rays = 0;
        return rays;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public PathState path(int index) {
        return allocated.items[Objects.checkIndex(index, size)];
    }

    @Override
    public PathState start(MeshPoint meshPoint, int slot, int seed, int index) {
        PathState path = add();
        path.begin(Objects.checkIndex(slot, SIZE), seed, index, false);
        world.shapes
                .get(meshPoint.object())
                .place(path, meshPoint.triangle(), meshPoint.u(), meshPoint.v(), meshPoint.isBack());
        path.hit.setMaterial(world.white);
        path.set(Field.VIEW, path.normal(0), path.normal(1), path.normal(2));
        path.footprint.atHit = 16 * path.hit.gap;
        path.footprint.spread = 0;
        return path;
    }

    @Override
    public float sum(int slot, int channel) {
        return sums.values[SampleSums.STRIDE * slot + SampleSums.LIT + Objects.checkIndex(channel, 3)];
    }

    /** Drops the paths that have ended, keeping the order of the others. */
    private void compact() {
        PathState[] all = allocated.items;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            PathState path = all[i];
            if (path.alive) {
                all[i] = all[kept];
                all[kept++] = path;
            }
        }
        size = kept;
    }

    PathQueue select(boolean inFlight) {
        compact();
        active.clear();
        for (int i = 0; i < size; i++) {
            if (allocated.items[i].inFlight == inFlight) {
                active.add(allocated.items[i]);
            }
        }
        return active;
    }

    @Override
    public void advance() {
        PathQueue flying = select(true);
        guides.depart(flying);
        intersector.advance(flying);
        guides.record(flying);
        floor.record(flying);
        Stylizer.afterBounce(flying);
        compact();
    }

    @Override
    public void shade() {
        world.specularColors.correct(this, world.materialCount());
        lighting.shade(stylizer.apply(select(false), false), study, observer);
    }

    @Override
    public void shadeExactly() {
        world.specularColors.correct(this, world.materialCount());
        lighting.shadeExactly(stylizer.apply(select(false), true));
    }

    @Override
    public void fill() {
        PathQueue landed = stylizer.apply(select(false), false);
        lighting.sampleBsdf(landed);
        DirectLighting.fill(landed);
    }

    @Override
    public void sampleBsdf() {
        lighting.sampleBsdf(select(false));
    }

    @Override
    public void sampleLights() {
        lighting.sampleLights(select(false), Study.plain(study.bvh()));
    }

    @Override
    public void evaluateBsdf() {
        sampleBsdf();
    }

    @Override
    public void traceProbes() {
        traceProbes(ShadowRays.Glass.SHEETS);
    }

    void traceProbes(ShadowRays.Glass glass) {
        shadowRays.measure(select(false), glass);
    }

    @Override
    public void scatter() {
        Sharpness sharpness =
                study.caustics().map(caustics -> caustics.sharpness).orElse(Sharpness.MIRRORS);
        for (int i = 0; i < size; i++) {
            PathState path = allocated.items[i];
            if (path.alive && !path.inFlight) {
                Scattering.turn(path, sharpness);
            }
        }
        compact();
    }

    @Override
    public void russianRoulette() {
        for (int i = 0; i < size; i++) {
            PathState path = allocated.items[i];
            float most = Stylizer.weightAhead(path) * path.guideGain / SURE_WEIGHT;
            float limit = path.bounces < MANY_BOUNCES ? 1 : MAX_SURVIVAL;
            float chance = most < limit ? most : limit;
            if (chance < 1) {
                path.alive &= path.draw(PathSampler.FOR_ROULETTE) < chance;
                path.scale(1 / chance);
            }
        }
        compact();
    }

    @Override
    public void examine() {
        PathQueue landed = select(false);
        landed.run(batch, world.materialCount(), material -> material.traits);
        landed.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < landed.size; i++) {
            PathState path = landed.items[i];
            if (!Emitters.emits(path.hit.shape(), path.hit.back)) {
                path.set(Field.EMISSION, 0, 0, 0);
            }
        }
    }

    @Override
    public void emit() {
        PathQueue started = select(false);
        for (int i = 0; i < started.size; i++) {
            Hit hit = started.items[i].hit;
            hit.setMaterial(hit.shape().material(hit.back));
        }
        started.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < started.size; i++) {
            PathState path = started.items[i];
            boolean emissive = path.hit.material().lit
                    ? Emitters.emits(path.hit.shape(), path.hit.back)
                    : !world.stage.isThin(path.hit.shape().index);
            path.weigh(path, Field.EMISSION, emissive ? (float) Math.PI * path.get(Field.OPACITY, 0) : 0);
            path.hit.setMaterial(world.white);
            path.seesLights = false;
        }
        sampleBsdf();
        scatter();
    }

    @Override
    public void receive(boolean fromSurfaces) {
        receive(fromSurfaces ? LightSampler.Choice.ALL : LightSampler.Choice.LAMPS);
    }

    void receive(LightSampler.Choice choice) {
        PathQueue started = select(false);
        lighting.irradiate(started, choice, Study.plain(study.bvh()));
        covered.clear();
        for (int i = 0; i < started.size; i++) {
            PathState path = started.items[i];
            TracedMaterial real = path.hit.shape().material(path.hit.back);
            path.hit.setMaterial(real);
            path.alive = path.light.shines() && real.lit;
            path.red *= path.light.red;
            path.green *= path.light.green;
            path.blue *= path.light.blue;
            path.diffuseBounces = 0;
            System.arraycopy(path.values, Field.TO_LIGHT.at(), path.values, Field.VIEW.at(), 3);
            if (path.alive && !real.isOpaque()) {
                covered.add(path);
            }
        }
        covered.run(batch, world.materialCount(), material -> requireNonNull(material.cover));
        for (int i = 0; i < covered.size; i++) {
            covered.items[i].scale(covered.items[i].get(Field.OPACITY, 0));
        }
        compact();
    }
}
