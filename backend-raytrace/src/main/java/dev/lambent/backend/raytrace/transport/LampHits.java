package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.sampling.LightTree;
import dev.lambent.kernels.LaneBatch;
import java.util.List;

/** Adds the extended lights that rays hit, weighted against light sampling. Camera rays see none, as in a rasteriser. For one thread. */
final class LampHits {
    private final TracedWorld world;
    private final LaneBatch batch;
    private final PathQueue chosen = new PathQueue();

    /** The next lamp of the tree along a ray. */
    private int next;

    LampHits(TracedWorld world, LaneBatch batch) {
        this.world = world;
        this.batch = batch;
    }

    /** Takes paths whose rays have been cast. A light that casts no shadows is met before the first layer alone. */
    void add(PathQueue paths, boolean firstLayer) {
        LampTree lamps = world.lampTree();
        for (TracedLight lamp : lamps.few) {
            if (lamp.along().isEmpty() || !(lamp.shadows() || firstLayer)) {
                continue;
            }
            chosen.clear();
            for (int i = 0; i < paths.size; i++) {
                PathState path = paths.items[i];
                if (path.seesLights && !path.fromEye && !(lamp.sky() && lamp.shadows() && path.ray.instance >= 0)) {
                    chosen.add(path);
                }
            }
            chosen.run(batch, lamp.along().get());
            for (int i = 0; i < chosen.size; i++) {
                add(chosen.items[i], lamp);
            }
        }
        if (lamps.tree != null && lamps.hasPanels) {
            addFromTree(paths, lamps.tree, lamps.many, firstLayer);
        }
    }

    /** In each round, a path takes the lamp with the next higher number among those along its ray. */
    private void addFromTree(PathQueue paths, LightTree tree, List<TracedLight> lamps, boolean firstLayer) {
        chosen.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (path.seesLights && !path.fromEye) {
                path.lamp = -1;
                chosen.add(path);
            }
        }
        while (chosen.size > 0) {
            int kept = 0;
            for (int i = 0; i < chosen.size; i++) {
                PathState path = chosen.items[i];
                next = lamps.size();
                tree.along(path.ray, number -> {
                    TracedLight lamp = lamps.get(number);
                    if (number > path.lamp && lamp.along().isPresent() && (lamp.shadows() || firstLayer)) {
                        next = Math.min(next, number);
                    }
                });
                path.lamp = next;
                chosen.items[kept] = path;
                kept += next < lamps.size() ? 1 : 0;
            }
            chosen.size = kept;
            chosen.runByLamp(
                    batch, lamps.size(), lamp -> lamps.get(lamp).along().orElseThrow());
            for (int i = 0; i < chosen.size; i++) {
                add(chosen.items[i], lamps.get(chosen.items[i].lamp));
            }
        }
    }

    private static void add(PathState path, TracedLight lamp) {
        float distance = path.get(Field.LAMP_DISTANCE, 0) * ShadowRays.SHORT;
        if (!lamp.shadows() || (distance > path.ray.near && distance <= path.ray.distance)) {
            float rival = Screening.density(path, lamp);
            path.add(SampleSums.LIT, Field.LAMP_RADIANCE, Reservoir.powerHeuristic(path.density, rival));
        }
    }
}
