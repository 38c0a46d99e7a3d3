package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;

/** Takes trails to their next surface, through whatever lets them pass, and adds the light on the way. For one thread. */
final class Flight {
    /** A ray gives up after this many transparent surfaces. */
    static final int MOST_LAYERS = 512;

    /** A ray goes on from this far beyond a surface that it passes, so that one twice in the same place counts once. */
    static final float BEYOND = 1 + 0x1p-19f;

    long rays;

    private final TracedWorld world;
    private final Traversal traversal;
    private final LaneBatch batch;
    private final Sums sums;
    private final Trails pending = new Trails();
    private final Trails chosen = new Trails();
    private final Trails escaped = new Trails();
    private final Trails landed = new Trails();

    private Background background = Background.TRANSPARENT;
    private boolean empty;
    private Vector3 forward = Vector3.ZERO;

    Flight(TracedWorld world, Traversal traversal, LaneBatch batch, Sums sums) {
        this.world = world;
        this.traversal = traversal;
        this.batch = batch;
        this.sums = sums;
    }

    void look(Viewport viewport, Vector3 axis) {
        background = viewport.background();
        empty = !viewport.showsObjects();
        forward = axis;
    }

    void advance(Trails trails) {
        pending.clear();
        escaped.clear();
        landed.clear();
        for (int i = 0; i < trails.size; i++) {
            Trail trail = trails.items[i];
            if (trail.flying) {
                trail.ray.near = 0;
                pending.add(trail);
            }
        }
        for (int layer = 0; pending.size > 0; layer++) {
            cast();
            meetLamps(layer == 0);
            land();
            pass(layer);
        }
        escape();
        fog();
        glow();
    }

    private void cast() {
        rays += pending.size;
        for (int i = 0; i < pending.size; i++) {
            Trail trail = pending.items[i];
            Ray ray = trail.ray;
            ray.distance = Float.POSITIVE_INFINITY;
            if ((empty && trail.fromEye) || !traversal.nearest(ray, trail.fromEye && trail.bounces == 0)) {
                ray.instance = -1;
                ray.distance = Float.POSITIVE_INFINITY;
            }
        }
    }

    /** The eye sees no lamp itself, as with the rasterisers. */
    private void meetLamps(boolean firstLayer) {
        for (Lamp lamp : world.lamps) {
            if (lamp.along().isEmpty() || !(lamp.shadows() || firstLayer)) {
                continue;
            }
            chosen.clear();
            for (int i = 0; i < pending.size; i++) {
                Trail trail = pending.items[i];
                if (trail.seesLights && !trail.fromEye && !(lamp.sky() && lamp.shadows() && trail.ray.instance >= 0)) {
                    chosen.add(trail);
                }
            }
            chosen.run(batch, lamp.along().get());
            for (int i = 0; i < chosen.size; i++) {
                Trail trail = chosen.items[i];
                float distance = trail.get(Field.LAMP_DISTANCE, 0) * Shadowing.SHORT;
                if (!lamp.shadows() || (distance > trail.ray.near && distance <= trail.ray.distance)) {
                    trail.add(
                            Sums.LIT,
                            Field.LAMP_RADIANCE,
                            PickedLight.share(trail.density, trail.get(Field.LAMP_DENSITY, 0)));
                }
            }
        }
    }

    /** Puts the trails on what they hit, and chooses those whose surface may let them pass. */
    private void land() {
        chosen.clear();
        for (int i = 0; i < pending.size; i++) {
            Trail trail = pending.items[i];
            Ray ray = trail.ray;
            if (ray.instance < 0) {
                trail.alive = false;
                if (trail.fromEye) {
                    escaped.add(trail);
                }
                continue;
            }
            if (trail.inMedium) {
                absorb(trail, ray.distance - ray.near);
            }
            world.bodies.get(ray.instance).place(trail, ray.triangle, ray.u, ray.v, ray.back);
            trail.footprint.atHit = trail.footprint.width + trail.footprint.spread * ray.distance;
            (trail.hit.finish().isOpaque() ? landed : chosen).add(trail);
        }
    }

    /** Beer-Lambert. A halo is a colour to be seen, and lights nothing. */
    private void absorb(Trail trail, float length) {
        float[] medium = trail.medium;
        float red = (float) StrictMath.exp(-medium[0] * length);
        float green = (float) StrictMath.exp(-medium[1] * length);
        float blue = (float) StrictMath.exp(-medium[2] * length);
        if (trail.wideBounces == 0) {
            sums.add(
                    trail.slot,
                    trail.fromEye ? Sums.PLAIN : Sums.LIT,
                    trail.red * medium[3] * (1 - red),
                    trail.green * medium[4] * (1 - green),
                    trail.blue * medium[5] * (1 - blue));
        }
        trail.red *= red;
        trail.green *= green;
        trail.blue *= blue;
    }

    private void pass(int layer) {
        chosen.run(batch, world.finishCount(), finish -> requireNonNull(finish.cover));
        pending.clear();
        for (int i = 0; i < chosen.size; i++) {
            Trail trail = chosen.items[i];
            float chance = trail.get(Field.PASS_CHANCE, 0);
            if (layer == MOST_LAYERS) {
                trail.alive = false;
            } else if (chance > 0 && trail.draw(Dice.FOR_LAYER + layer) < chance) {
                trail.weigh(trail, Field.PASSED, 1 / chance);
                if (trail.greatest(Field.INSIDE) > 0) {
                    trail.cross(trail);
                }
                trail.ray.near = trail.ray.distance * BEYOND;
                pending.add(trail);
            } else {
                trail.scale(trail.get(Field.OPACITY, 0) / (1 - chance));
                landed.add(trail);
            }
        }
    }

    private void escape() {
        boolean sky = background.equals(Background.ENVIRONMENT);
        if (sky) {
            escaped.run(batch, world.sky());
        }
        Color color = background.color();
        float alpha = (float) background.alpha();
        for (int i = 0; i < escaped.size; i++) {
            Trail trail = escaped.items[i];
            if (sky) {
                sums.count(trail.slot, Sums.LIT_PATHS, trail.bounces == 0 ? 1 : 0);
                trail.add(Sums.LIT, Field.EMISSION, 1);
            } else {
                trail.set(Field.EMISSION, (float) color.red(), (float) color.green(), (float) color.blue());
                trail.add(Sums.PLAIN, Field.EMISSION, alpha);
                sums.count(trail.slot, Sums.CLEAR, (1 - alpha) * (trail.red + trail.green + trail.blue) / 3);
            }
        }
    }

    /** Counts the surfaces that the eye sees first, and puts the fog before them. */
    private void fog() {
        chosen.clear();
        for (int i = 0; i < landed.size; i++) {
            Trail trail = landed.items[i];
            if (trail.fromEye && trail.bounces == 0) {
                sums.count(trail.slot, Sums.LIT_PATHS, trail.hit.finish().lit ? 1 : 0);
                trail.values[Field.DISTANCE.at()] = trail.ray.distance;
                chosen.add(trail);
            }
        }
        if (world.fog.isPresent()) {
            chosen.run(batch, world.fog.get());
            for (int i = 0; i < chosen.size; i++) {
                Trail trail = chosen.items[i];
                trail.add(Sums.PLAIN, Field.FOG_ADDED, 1);
                trail.scale(trail.get(Field.FOG_LEFT, 0));
            }
        }
    }

    private void glow() {
        chosen.clear();
        for (int i = 0; i < landed.size; i++) {
            Trail trail = landed.items[i];
            Finish finish = trail.hit.finish();
            boolean glows = !finish.lit || (trail.seesLights && Emitters.emits(trail.hit.body(), trail.hit.back));
            if (glows && (trail.fromEye || world.surfacesShine)) {
                chosen.add(trail);
            }
            trail.alive = finish.lit && !trail.finishing;
            trail.flying = false;
            trail.seesLights = true;
        }
        chosen.run(batch, world.finishCount(), finish -> finish.glow);
        for (int i = 0; i < chosen.size; i++) {
            Trail trail = chosen.items[i];
            if (trail.hit.finish().lit) {
                float cosine = trail.dot(Field.VIEW, Field.FACE_NORMAL);
                float rival = world.emitters().density(trail.hit.body(), trail.ray.distance, cosine);
                trail.add(Sums.LIT, Field.EMISSION, PickedLight.share(trail.density, rival));
            } else {
                label(trail);
                trail.add(trail.fromEye ? Sums.PLAIN : Sums.LIT, Field.EMISSION, 1);
            }
        }
    }

    /** Gives the data that no material knows. */
    private void label(Trail trail) {
        if (world.pass.equals("depth")) {
            Ray ray = trail.ray;
            float depth =
                    ray.distance * (float) forward.dot(new Vector3(ray.directionX, ray.directionY, ray.directionZ));
            trail.set(Field.EMISSION, depth, depth, depth);
        } else if (world.pass.equals("id")) {
            int id = trail.hit.body().index + 1;
            trail.set(
                    Field.EMISSION,
                    (float) (id >> 16) / 255,
                    (float) ((id >> 8) & 0xff) / 255,
                    (float) (id & 0xff) / 255);
        }
    }
}
