package dev.lambent.backend.raytrace.transport;

import dev.lambent.kernels.LaneBatch;
import java.util.function.IntFunction;

/** Samples the lights from the surfaces of trails, and runs their materials. For one thread. */
final class Lighting {
    private final TracedWorld world;
    private final LaneBatch batch;
    private final Shadowing shadowing;
    private final IntFunction<Trail> probes;
    private final Trails owners = new Trails();
    private final Trails glowing = new Trails();

    Lighting(TracedWorld world, LaneBatch batch, Shadowing shadowing, IntFunction<Trail> probes) {
        this.world = world;
        this.batch = batch;
        this.shadowing = shadowing;
        this.probes = probes;
    }

    /** Returns the number of lights, where all glowing bodies together count as the last. */
    private int count() {
        return world.lamps.size() + (world.emitters().isEmpty() ? 0 : 1);
    }

    void shade(Trails trails) {
        pick(trails, 0, count());
        reflect(trails, false);
        fill(trails);
    }

    void shadeExactly(Trails trails) {
        for (int light = 0; light < Math.max(1, count()); light++) {
            pick(trails, light, Math.min(light + 1, count()));
            reflect(trails, true);
        }
        fill(trails);
    }

    void aim(Trails trails) {
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            trail.drawPair(Dice.FOR_LOBE);
            if (!trail.hit.finish().isOpaque()) {
                trail.values[Field.RANDOM.at() + 2] = trail.draw(Dice.FOR_LOBE_CHOICE);
            }
        }
        trails.run(batch, world.finishCount(), finish -> finish.scatter);
    }

    /** Leaves each trail's picked light as the irradiance that really arrives. */
    void irradiate(Trails trails, boolean fromSurfaces) {
        pick(trails, 0, fromSurfaces ? count() : world.lamps.size());
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            float cosine = Math.max(0, trail.dot(Field.TO_LIGHT, Field.FACE_NORMAL));
            trail.light.dim(cosine, cosine, cosine);
        }
        shadowing.apply(trails, false);
    }

    private void pick(Trails trails, int first, int end) {
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            trail.drawPair(Dice.FOR_LIGHT);
            trail.light.clear(end - first > 1 ? trail.draw(Dice.FOR_LIGHT_CHOICE) : 0);
        }
        for (int light = first; light < end; light++) {
            if (light == world.lamps.size()) {
                offerEmitters(trails);
                continue;
            }
            Lamp lamp = world.lamps.get(light);
            trails.run(batch, lamp.sample());
            for (int i = 0; i < trails.size; i++) {
                trails.items[i].light.offer(trails.items[i], lamp.shadows());
            }
        }
        for (int i = 0; i < trails.size; i++) {
            trails.items[i].light.settle();
        }
    }

    private void offerEmitters(Trails trails) {
        owners.clear();
        glowing.clear();
        Emitters emitters = world.emitters();
        for (int i = 0; i < trails.size; i++) {
            Trail probe = probes.apply(glowing.size);
            if (emitters.sample(trails.items[i], probe)) {
                owners.add(trails.items[i]);
                glowing.add(probe);
            }
            if (glowing.size == LaneBatch.CAPACITY || i == trails.size - 1) {
                offerGlowing();
            }
        }
    }

    /** Taking a batch at a time keeps the probes in the cache. */
    private void offerGlowing() {
        glowing.run(batch, world.finishCount(), finish -> finish.glow);
        for (int i = 0; i < glowing.size; i++) {
            Trail probe = glowing.items[i];
            Trail trail = owners.items[i];
            float opacity = probe.get(Field.OPACITY, 0);
            trail.set(
                    Field.LAMP_RADIANCE,
                    opacity * probe.emission(0),
                    opacity * probe.emission(1),
                    opacity * probe.emission(2));
            trail.light.offer(trail, true);
        }
        owners.clear();
        glowing.clear();
    }

    private void reflect(Trails trails, boolean throughGlass) {
        aim(trails);
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            PickedLight light = trail.light;
            float rival = trail.get(Field.REFLECTED_DENSITY, 0);
            boolean wanted = trail.seesCaustics || rival <= Trail.SHARP_DENSITY;
            light.dim(trail, Field.REFLECTED, wanted ? PickedLight.share(light.density, rival) : 0);
        }
        shadowing.apply(trails, throughGlass);
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            trail.add(trail.light.red, trail.light.green, trail.light.blue);
        }
    }

    /** Ambient light stands for light that has bounced already, so it does not bounce again. */
    static void fill(Trails trails) {
        for (int i = 0; i < trails.size; i++) {
            if (trails.items[i].wideBounces == 0) {
                trails.items[i].add(Sums.LIT, Field.FILL, 1);
            }
        }
    }
}
