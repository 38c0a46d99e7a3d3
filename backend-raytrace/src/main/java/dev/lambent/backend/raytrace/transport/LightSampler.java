package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.GuideCell;
import dev.lambent.backend.raytrace.photon.PhotonIrradiance;
import dev.lambent.backend.raytrace.sampling.LightTree;
import dev.lambent.kernels.LaneBatch;
import java.util.List;
import java.util.function.IntFunction;

/** Leaves one sample of the lights in each path's reservoir. For one thread. */
final class LightSampler {
    /** How many lights a surface takes from the tree. */
    private static final int CANDIDATES = 2;

    // The sources by which a guide knows what is not one of the few lamps.
    private static final int TREE = GuideCell.LIGHTS - 1;
    private static final int EMITTERS = GuideCell.LIGHTS - 2;
    private static final int OTHER_LAMPS = GuideCell.LIGHTS - 3;

    /** The cosine below which light counts as wrapped. It is that of the rasterisers, so that their shadows agree. */
    private static final float GRAZING = 0.05f;

    /** Which lights to pick from. */
    enum Choice {
        ALL,
        /** All but glowing surfaces. */
        LAMPS,
        /** Those that {@linkplain TracedLight#makesCaustics make caustics}. */
        CAUSTIC
    }

    private final TracedWorld world;
    private final LaneBatch batch;
    private final IntFunction<PathState> probes;
    private final Screening screening;
    private final PathQueue owners = new PathQueue();
    private final PathQueue glowing = new PathQueue();
    private final LightTree.Query query = new LightTree.Query();

    LightSampler(TracedWorld world, LaneBatch batch, Screening screening, IntFunction<PathState> probes) {
        this.screening = screening;
        this.world = world;
        this.batch = batch;
        this.probes = probes;
    }

    /** Returns the number of lights, where all glowing objects together count as the last. */
    int count() {
        return world.lamps.size() + (world.emitters().isEmpty() ? 0 : 1);
    }

    /** Samples one light, or none if its number is {@link #count}. */
    void pickOne(PathQueue paths, int light) {
        begin(paths, false);
        if (light < world.lamps.size()) {
            offer(paths, world.lamps.get(light), OTHER_LAMPS);
        } else if (light < count()) {
            offerEmitters(paths);
        }
        settle(paths);
    }

    /** Samples one of many lights, which stands for them all. */
    void pickAny(PathQueue paths, Choice choice, Study study) {
        begin(paths, count() > 1 || study.caustics().isPresent() || study.sky().isPresent());
        for (int i = 0; (study.guidance().isPresent() || study.sky().isPresent()) && i < paths.size; i++) {
            paths.items[i].spareRays = paths.items[i].draw(PathSampler.FOR_SCREENING);
        }
        // A photon that a hidden sun had crowded out would be missed by many pixels.
        screening.thorough = choice == Choice.CAUSTIC;
        LampTree lamps = world.lampTree();
        SkySamples sky = study.sky().orElse(null);
        for (int light = 0; light < lamps.few.size(); light++) {
            TracedLight lamp = lamps.few.get(light);
            if (sky != null && lamp.equals(sky.sky)) {
                screening.offerSky(paths, sky);
            } else if (choice != Choice.CAUSTIC || lamp.makesCaustics()) {
                offer(paths, lamp, Math.min(light, OTHER_LAMPS));
            }
        }
        for (int candidate = 0; lamps.tree != null && candidate < CANDIDATES; candidate++) {
            offerFromTree(paths, lamps.tree, candidate, choice);
        }
        if (choice == Choice.ALL && !world.emitters().isEmpty()) {
            offerEmitters(paths);
        }
        study.caustics()
                .filter(caustics -> !caustics.irradiance.isEmpty())
                .ifPresent(caustics -> offerCaustics(paths, caustics));
        screening.thorough = false;
        settle(paths);
    }

    private static void begin(PathQueue paths, boolean choosing) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.drawPair(PathSampler.FOR_LIGHT);
            path.light.clear(choosing ? path.draw(PathSampler.FOR_LIGHT_CHOICE) : 0);
            path.sky = null;
            path.spareRays = 0;
        }
    }

    private static void settle(PathQueue paths) {
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            path.light.settle();
            path.light.near = isWrapped(path) ? path.hit.shape().leaveSphere(path, Field.TO_LIGHT) : 0;
        }
    }

    /** Light that wraps past the terminator is hidden only by what lies outside the object's bounding sphere. */
    private static boolean isWrapped(PathState path) {
        return path.hit.material().wraps
                && (path.dot(Field.TO_LIGHT, Field.NORMAL) < GRAZING
                        || path.dot(Field.TO_LIGHT, Field.FACE_NORMAL) < GRAZING);
    }

    private void offer(PathQueue paths, TracedLight lamp, int source) {
        paths.run(batch, lamp.sample());
        for (int i = 0; i < paths.size; i++) {
            screening.offer(paths.items[i], lamp.shadows(), source, 1);
        }
    }

    private void offerFromTree(PathQueue paths, LightTree tree, int candidate, Choice choice) {
        List<TracedLight> lamps = world.lampTree().many;
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float facing = path.takesLightFromBehind() ? 0 : 1;
            query.x = path.position(0);
            query.y = path.position(1);
            query.z = path.position(2);
            query.normalX = facing * path.normal(0);
            query.normalY = facing * path.normal(1);
            query.normalZ = facing * path.normal(2);
            path.lamp = tree.pick(query, (candidate + 0.9999f * path.draw(PathSampler.FOR_TREE)) / CANDIDATES);
            path.lampChance = query.chance;
        }
        paths.runByLamp(batch, lamps.size(), lamp -> lamps.get(lamp).sample());
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            TracedLight lamp = lamps.get(path.lamp);
            if (choice != Choice.CAUSTIC || lamp.makesCaustics()) {
                screening.offer(path, lamp.shadows(), TREE, CANDIDATES * path.lampChance);
            }
        }
    }

    private void offerEmitters(PathQueue paths) {
        owners.clear();
        glowing.clear();
        Emitters emitters = world.emitters();
        for (int i = 0; i < paths.size; i++) {
            PathState probe = probes.apply(glowing.size);
            if (emitters.sample(paths.items[i], probe, query)) {
                owners.add(paths.items[i]);
                glowing.add(probe);
            }
            if (glowing.size == LaneBatch.CAPACITY || i == paths.size - 1) {
                offerGlowing();
            }
        }
    }

    /** Taking a batch at a time keeps the probes in the cache. */
    private void offerGlowing() {
        glowing.run(batch, world.materialCount(), material -> material.emission);
        for (int i = 0; i < glowing.size; i++) {
            PathState probe = glowing.items[i];
            PathState path = owners.items[i];
            if (path.fromCamera) {
                world.coveredLamps().adjust(probe, path.get(Field.LAMP_DISTANCE, 0), path.bounced);
            }
            float opacity = probe.get(Field.OPACITY, 0);
            path.set(
                    Field.LAMP_RADIANCE,
                    opacity * probe.emission(0),
                    opacity * probe.emission(1),
                    opacity * probe.emission(2));
            screening.offer(path, true, EMITTERS, 1);
        }
        owners.clear();
        glowing.clear();
    }

    private void offerCaustics(PathQueue paths, Caustics caustics) {
        PhotonIrradiance.Lookup lookup = caustics.irradiance.lookup();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            float chance = screening.searchChance(path, caustics.irradiance.typical());
            if ((chance == 1 || path.draw(PathSampler.FOR_CAUSTICS) < chance) && lookup.find(path)) {
                path.setUnit(Field.LAMP_DIRECTION, lookup.source(0), lookup.source(1), lookup.source(2));
                // Paths keep their weight through glass, so light that ends inside it must not gain the index squared.
                float index = path.media.index();
                float scale = 1 / (index * index * Math.max(0.05f, path.dot(Field.LAMP_DIRECTION, Field.NORMAL)));
                path.set(
                        Field.LAMP_RADIANCE,
                        scale * lookup.irradiance(0),
                        scale * lookup.irradiance(1),
                        scale * lookup.irradiance(2));
                path.values[Field.LAMP_DENSITY.at()] = 0;
                if (path.light.offer(path, false, chance)) {
                    path.light.caustic = true;
                }
            }
        }
    }
}
