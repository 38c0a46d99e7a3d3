package dev.lambent.backend.raytrace.transport;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Viewport;
import dev.lambent.backend.raytrace.bvh.Ray;
import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.backend.raytrace.sampling.LightTree;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.math.Color;
import dev.lambent.scene.Background;

/** Takes paths to their next surface, through whatever lets them pass, and adds the light on the way. For one thread. */
final class Intersector {
    /** A ray gives up after this many transparent surfaces. */
    static final int MAX_LAYERS = 512;

    /** Two hits are in one place if their distances differ by less than this factor. */
    private static final float SAME_PLACE = 1 + 0x1p-14f;

    /** A ray goes on from this far beyond a surface that it passes, so that one twice in the same place counts once. */
    static final float BEYOND = 1 + 0x1p-19f;

    long rays;

    private final TracedWorld world;
    private final Traversal traversal;
    private final LaneBatch batch;
    private final SampleSums sums;
    private final LampHits lampHits;
    private final Contacts contacts;
    private final LightTree.Query query = new LightTree.Query();
    private final PathQueue pending = new PathQueue();
    private final PathQueue chosen = new PathQueue();
    private final PathQueue escaped = new PathQueue();
    private final PathQueue landed = new PathQueue();

    private Background background = Background.TRANSPARENT;
    private boolean empty;

    Intersector(TracedWorld world, Traversal traversal, LaneBatch batch, SampleSums sums) {
        this.world = world;
        this.traversal = traversal;
        this.batch = batch;
        this.sums = sums;
        lampHits = new LampHits(world, batch);
        contacts = new Contacts(world, traversal);
    }

    void look(Viewport viewport) {
        background = viewport.background();
        empty = !viewport.showsObjects();
    }

    void advance(PathQueue paths) {
        pending.clear();
        escaped.clear();
        landed.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.inFlight) {
                path.ray.near = path.bounces == 0 ? path.clip : 0;
                pending.add(path);
            }
        }
        for (int layer = 0; pending.size > 0; layer++) {
            cast();
            lampHits.add(pending, layer == 0);
            land();
            pass(layer);
        }
        escape();
        fog();
        overlay();
        emission();
    }

    private void cast() {
        rays += pending.size;
        for (int i = 0; i < pending.size; i++) {
            PathState path = pending.items[i];
            Ray ray = path.ray;
            ray.distance = Float.POSITIVE_INFINITY;
            if ((empty && path.fromEye) || !traversal.nearest(ray, path.fromEye && path.bounces == 0)) {
                ray.instance = -1;
                ray.distance = Float.POSITIVE_INFINITY;
            } else if (ray.back
                    && !world.shapes.get(ray.instance).showsBack
                    && world.shapes.get(ray.instance).isOpaque()) {
                preferFront(ray);
            }
        }
    }

    /** Where a wall is stored once for each side, a ray that has bounced must meet the side that faces it. */
    private void preferFront(Ray ray) {
        int instance = ray.instance;
        float near = ray.near;
        float distance = ray.distance;
        ray.near = Math.max(near, distance / SAME_PLACE);
        ray.distance = distance * SAME_PLACE;
        if (!traversal.nearest(ray, true)) {
            ray.instance = instance;
            ray.distance = distance;
        }
        ray.near = near;
    }

    /** Moves the paths to their hits, and queues those on a surface that is not opaque for the transparency test. */
    private void land() {
        chosen.clear();
        for (int i = 0; i < pending.size; i++) {
            PathState path = pending.items[i];
            Ray ray = path.ray;
            if (ray.instance < 0) {
                path.alive = false;
                if (path.fromEye) {
                    escaped.add(path);
                }
                continue;
            }
            if (path.media.absorbs()) {
                absorb(path, ray.distance - ray.near);
            }
            world.shapes.get(ray.instance).place(path, ray.triangle, ray.u, ray.v, ray.back);
            contacts.resolve(path);
            path.footprint.atHit = path.footprint.width + path.footprint.spread * ray.distance;
            (path.hit.material().isOpaque() ? landed : chosen).add(path);
        }
    }

    /** Applies Beer-Lambert absorption. A medium's halo shows to the eye and in mirrors, but lights nothing. */
    private void absorb(PathState path, float length) {
        Media media = path.media;
        float red = (float) StrictMath.exp(-media.absorption(0) * length);
        float green = (float) StrictMath.exp(-media.absorption(1) * length);
        float blue = (float) StrictMath.exp(-media.absorption(2) * length);
        if (path.diffuseBounces == 0) {
            sums.add(
                    path.slot,
                    path.fromEye ? SampleSums.PLAIN : SampleSums.LIT,
                    path.red * media.halo(0) * (1 - red),
                    path.green * media.halo(1) * (1 - green),
                    path.blue * media.halo(2) * (1 - blue));
        }
        path.red *= red;
        path.green *= green;
        path.blue *= blue;
    }

    private void pass(int layer) {
        chosen.run(batch, world.materialCount(), material -> requireNonNull(material.cover));
        pending.clear();
        for (int i = 0; i < chosen.size; i++) {
            PathState path = chosen.items[i];
            float chance = path.get(Field.PASS_CHANCE, 0);
            path.findOuterIndex();
            if (layer == MAX_LAYERS) {
                path.alive = false;
            } else if (path.isOnHiddenBoundary()) {
                goOn(path);
            } else if (chance > 0 && path.draw(PathSampler.FOR_LAYER + layer) < chance) {
                path.weigh(path, Field.PASSED, 1 / chance);
                goOn(path);
            } else {
                path.scale(path.get(Field.OPACITY, 0) / (1 - chance));
                landed.add(path);
            }
        }
    }

    private void goOn(PathState path) {
        path.media.cross(path);
        path.ray.near = path.ray.distance * BEYOND;
        pending.add(path);
    }

    private void escape() {
        boolean sky = background.equals(Background.ENVIRONMENT);
        if (sky) {
            escaped.run(batch, world.sky());
        }
        Color color = background.color();
        float alpha = (float) background.alpha();
        for (int i = 0; i < escaped.size; i++) {
            PathState path = escaped.items[i];
            if (sky) {
                sums.count(path.slot, SampleSums.LIT_PATHS, path.bounces == 0 ? 1 : 0);
                path.add(SampleSums.LIT, Field.EMISSION, 1);
            } else {
                path.set(Field.EMISSION, (float) color.red(), (float) color.green(), (float) color.blue());
                path.add(SampleSums.PLAIN, Field.EMISSION, alpha);
                // One alpha cannot tint, so what coloured glass passes beyond its darkest channel is shown as over
                // white.
                float clear = path.leastWeight();
                sums.count(path.slot, SampleSums.CLEAR, (1 - alpha) * clear);
                sums.add(
                        path.slot,
                        SampleSums.PLAIN,
                        (1 - alpha) * (path.red - clear),
                        (1 - alpha) * (path.green - clear),
                        (1 - alpha) * (path.blue - clear));
            }
        }
    }

    /** Counts the surfaces that the eye sees first, and puts the fog before them. */
    private void fog() {
        chosen.clear();
        for (int i = 0; i < landed.size; i++) {
            PathState path = landed.items[i];
            if (path.fromEye && path.bounces == 0) {
                sums.count(path.slot, SampleSums.LIT_PATHS, path.hit.material().lit ? 1 : 0);
                path.values[Field.DISTANCE.at()] = path.ray.distance;
                chosen.add(path);
            }
        }
        if (world.fog.isPresent()) {
            chosen.run(batch, world.fog.get());
            for (int i = 0; i < chosen.size; i++) {
                PathState path = chosen.items[i];
                path.add(SampleSums.PLAIN, Field.FOG_ADDED, 1);
                path.scale(path.get(Field.FOG_LEFT, 0));
            }
        }
    }

    /** Shows what is laid over surfaces as an unlit colour, and leaves the rest of each path to the surface under it. */
    private void overlay() {
        chosen.clear();
        for (int i = 0; i < landed.size; i++) {
            if (landed.items[i].hit.material().overlaid) {
                chosen.add(landed.items[i]);
            }
        }
        chosen.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < chosen.size; i++) {
            PathState path = chosen.items[i];
            float alpha = path.get(Field.OVERLAY_ALPHA, 0);
            if (showsUnlit(path) && (path.fromEye || world.surfacesShine)) {
                path.add(path.fromEye ? SampleSums.PLAIN : SampleSums.LIT, Field.OVERLAY, 1);
            }
            if (path.fromEye && path.bounces == 0 && path.hit.material().lit) {
                sums.count(path.slot, SampleSums.LIT_PATHS, -alpha);
            }
            path.scale(1 - alpha);
        }
    }

    /** No light sample finds an unlit colour, so only a mirror branch leaves it to the path that it came from. */
    private static boolean showsUnlit(PathState path) {
        return path.seesLights || path.diffuseBounces > 0 || path.density > 0;
    }

    private void emission() {
        chosen.clear();
        for (int i = 0; i < landed.size; i++) {
            PathState path = landed.items[i];
            TracedMaterial material = path.hit.material();
            boolean emissive = material.lit
                    ? path.seesLights && Emitters.emits(path.hit.shape(), path.hit.back)
                    : showsUnlit(path) && (path.diffuseBounces == 0 || !world.stage.isThin(path.hit.shape().index));
            if (emissive && (path.fromEye || world.surfacesShine)) {
                chosen.add(path);
            }
            path.alive = material.lit && !path.finishing;
            path.inFlight = false;
            path.seesLights = true;
        }
        chosen.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < chosen.size; i++) {
            PathState path = chosen.items[i];
            if (path.hit.material().lit) {
                if (path.fromCamera && !path.fromEye) {
                    world.coveredLamps().adjust(path, path.ray.distance, path.bounced);
                }
                float rival = path.density > 0 ? world.emitters().density(path, query) : 0;
                path.add(SampleSums.LIT, Field.EMISSION, Reservoir.powerHeuristic(path.density, rival));
            } else {

                path.add(path.fromEye ? SampleSums.PLAIN : SampleSums.LIT, Field.EMISSION, 1);
            }
        }
    }
}
