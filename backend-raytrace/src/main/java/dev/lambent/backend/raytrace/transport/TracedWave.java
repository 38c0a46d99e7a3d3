package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.Spot;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The paths and the scratch memory of one thread. */
final class TracedWave implements Wave {
    /** Even a path that loses nothing ends sometimes, so that none is caught between mirrors. */
    private static final float MOST_SURVIVAL = 0.95f;

    final Sums sums = new Sums();
    final Flight flight;

    private final TracedWorld world;
    private final LaneBatch batch = new LaneBatch();
    private final Shadowing shadowing;
    private final Lighting lighting;

    /** Every trail ever made; the first are in use. */
    private final Trails pool = new Trails();

    private final Trails active = new Trails();
    private final Trails covered = new Trails();
    private final List<Trail> probes = new ArrayList<>();
    private int size;

    TracedWave(TracedWorld world, Traversal traversal) {
        this.world = world;
        flight = new Flight(world, traversal, batch, sums);
        shadowing = new Shadowing(world, traversal, batch, this::probe);
        lighting = new Lighting(world, batch, shadowing, this::probe);
    }

    private Trail probe(int index) {
        while (probes.size() <= index) {
            probes.add(Trail.probe());
        }
        return probes.get(index);
    }

    Trail add() {
        if (size == pool.size) {
            pool.add(new Trail(sums, this::add));
        }
        return pool.items[size++];
    }

    void clear() {
        size = 0;
        sums.clear();
    }

    /** Returns the number of rays cast since it was last asked. */
    long takeRays() {
        long rays = flight.rays + shadowing.rays;
        flight.rays = 0;
        shadowing.rays = 0;
        return rays;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public LightPath path(int index) {
        return pool.items[Objects.checkIndex(index, size)];
    }

    @Override
    public LightPath start(Spot spot, int slot, int seed, int index) {
        Trail trail = add();
        trail.begin(Objects.checkIndex(slot, SIZE), seed, index, false);
        world.bodies.get(spot.object()).place(trail, spot.triangle(), spot.u(), spot.v(), spot.isBack());
        trail.hit.coverWith(world.white);
        trail.set(Field.VIEW, trail.normal(0), trail.normal(1), trail.normal(2));
        trail.footprint.atHit = 16 * trail.hit.gap;
        trail.footprint.spread = 0;
        return trail;
    }

    @Override
    public float sum(int slot, int channel) {
        return sums.values[Sums.STRIDE * slot + Sums.LIT + Objects.checkIndex(channel, 3)];
    }

    /** Drops the paths that have ended, keeping the order of the others. */
    private void compact() {
        Trail[] all = pool.items;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Trail trail = all[i];
            if (trail.alive) {
                all[i] = all[kept];
                all[kept++] = trail;
            }
        }
        size = kept;
    }

    private Trails select(boolean flying) {
        compact();
        active.clear();
        for (int i = 0; i < size; i++) {
            if (pool.items[i].flying == flying) {
                active.add(pool.items[i]);
            }
        }
        return active;
    }

    @Override
    public void advance() {
        flight.advance(select(true));
        compact();
    }

    @Override
    public void shade() {
        lighting.shade(select(false));
    }

    @Override
    public void shadeExactly() {
        lighting.shadeExactly(select(false));
    }

    @Override
    public void fill() {
        Trails landed = select(false);
        lighting.aim(landed);
        Lighting.fill(landed);
    }

    @Override
    public void aim() {
        lighting.aim(select(false));
    }

    @Override
    public void scatter() {
        for (int i = 0; i < size; i++) {
            Trail trail = pool.items[i];
            if (trail.alive && !trail.flying) {
                trail.turn();
            }
        }
        compact();
    }

    @Override
    public void thin() {
        for (int i = 0; i < size; i++) {
            Trail trail = pool.items[i];
            float most = Trail.greatest(trail.red, trail.green, trail.blue);
            float chance = most < MOST_SURVIVAL ? most : MOST_SURVIVAL;
            trail.alive &= trail.draw(Dice.FOR_ROULETTE) < chance;
            trail.scale(1 / chance);
        }
        compact();
    }

    @Override
    public void examine() {
        Trails landed = select(false);
        landed.run(batch, world.finishCount(), finish -> finish.traits);
        landed.run(batch, world.finishCount(), finish -> finish.glow);
        for (int i = 0; i < landed.size; i++) {
            Trail trail = landed.items[i];
            if (!Emitters.emits(trail.hit.body(), trail.hit.back)) {
                trail.set(Field.EMISSION, 0, 0, 0);
            }
        }
    }

    @Override
    public void emit() {
        Trails started = select(false);
        for (int i = 0; i < started.size; i++) {
            Hit hit = started.items[i].hit;
            hit.coverWith(hit.body().finish(hit.back));
        }
        started.run(batch, world.finishCount(), finish -> finish.glow);
        for (int i = 0; i < started.size; i++) {
            Trail trail = started.items[i];
            boolean glows = !trail.hit.finish().lit || Emitters.emits(trail.hit.body(), trail.hit.back);
            trail.weigh(trail, Field.EMISSION, glows ? (float) Math.PI * trail.get(Field.OPACITY, 0) : 0);
            trail.hit.coverWith(world.white);
            trail.seesLights = false;
        }
        aim();
        scatter();
    }

    @Override
    public void receive(boolean fromSurfaces) {
        Trails started = select(false);
        lighting.irradiate(started, fromSurfaces);
        covered.clear();
        for (int i = 0; i < started.size; i++) {
            Trail trail = started.items[i];
            Finish real = trail.hit.body().finish(trail.hit.back);
            trail.hit.coverWith(real);
            trail.alive = trail.light.shines() && real.lit;
            trail.red *= trail.light.red;
            trail.green *= trail.light.green;
            trail.blue *= trail.light.blue;
            trail.wideBounces = 0;
            System.arraycopy(trail.values, Field.TO_LIGHT.at(), trail.values, Field.VIEW.at(), 3);
            if (trail.alive && !real.isOpaque()) {
                covered.add(trail);
            }
        }
        covered.run(batch, world.finishCount(), finish -> requireNonNull(finish.cover));
        for (int i = 0; i < covered.size; i++) {
            covered.items[i].scale(covered.items[i].get(Field.OPACITY, 0));
        }
        compact();
    }
}
