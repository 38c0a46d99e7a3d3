package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.sampling.Distribution;
import dev.lambent.kernels.LaneBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The bodies that glow, as one light. A body is picked by its power, and a point of it evenly. */
final class Emitters {
    /** How many points tell a body's mean emission. What they miss is still found by the paths that hit it. */
    private static final int TRIALS = 256;

    private final List<Body> bodies = new ArrayList<>();
    private final List<Distribution> triangles = new ArrayList<>();
    private final Distribution powers;

    /** By body of the world, the chance of picking each unit of its area. */
    private final float[] densities;

    Emitters(List<Body> all, boolean shining) {
        Trail[] probes = Stream.generate(Trail::probe).limit(TRIALS).toArray(Trail[]::new);
        densities = new float[all.size()];
        LaneBatch batch = new LaneBatch();
        List<Double> power = new ArrayList<>();
        for (Body body : all) {
            if (!shining || !(emits(body, false) || emits(body, true))) {
                continue;
            }
            Distribution areas = Distribution.ofAreas(body.object);
            double own = areas.total() > 0 ? areas.total() * meanEmission(body, areas, probes, batch) : 0;
            if (own > 0) {
                bodies.add(body);
                triangles.add(areas);
                power.add(own);
            }
        }
        powers =
                new Distribution(power.stream().mapToDouble(Double::doubleValue).toArray());
        for (int i = 0; i < bodies.size(); i++) {
            densities[bodies.get(i).index] =
                    (float) (power.get(i) / powers.total() / triangles.get(i).total());
        }
    }

    static boolean emits(Body body, boolean back) {
        return body.finish(back).lit && body.finish(back).glows && (!back || body.showsBack);
    }

    private static double meanEmission(Body body, Distribution areas, Trail[] probes, LaneBatch batch) {
        double sum = 0;
        for (boolean back : new boolean[] {false, true}) {
            if (!emits(body, back)) {
                continue;
            }
            for (int i = 0; i < TRIALS; i++) {
                probes[i].begin(0, body.index, i, false);
                probes[i].drawPair(Dice.FOR_LIGHT);
                place(probes[i], body, areas.pick((i + 0.5) / TRIALS), probes[i], back);
                probes[i].set(Field.VIEW, probes[i].normal(0), probes[i].normal(1), probes[i].normal(2));
            }
            body.finish(back).glow.run(batch, probes, 0, TRIALS);
            for (int i = 0; i < TRIALS; i++) {
                sum += probes[i].greatest(Field.EMISSION);
            }
        }
        return sum / TRIALS;
    }

    private static void place(Trail probe, Body body, int triangle, Trail random, boolean back) {
        float root = (float) Math.sqrt(random.get(Field.RANDOM, 0));
        float along = random.get(Field.RANDOM, 1);
        body.place(probe, triangle, root * (1 - along), root * along, back);
        probe.footprint.atHit = 16 * probe.hit.gap;
    }

    boolean isEmpty() {
        return bodies.isEmpty();
    }

    /**
     * Puts a probe on a glowing point that faces a trail, and gives the trail all of its lamp fields but the radiance.
     *
     * @return whether that side of it glows
     */
    boolean sample(Trail trail, Trail probe) {
        double random = trail.draw(Dice.FOR_EMITTER);
        int picked = powers.pick(random);
        Body body = bodies.get(picked);
        int triangle = triangles.get(picked).pick(powers.rest(random, picked));
        place(probe, body, triangle, trail, false);
        float x = probe.position(0) - trail.position(0);
        float y = probe.position(1) - trail.position(1);
        float z = probe.position(2) - trail.position(2);
        float distance = (float) Math.sqrt(x * x + y * y + z * z);
        float nearness = 1 / distance;
        trail.set(Field.LAMP_DIRECTION, x * nearness, y * nearness, z * nearness);
        probe.set(Field.VIEW, -x * nearness, -y * nearness, -z * nearness);
        float cosine = probe.dot(Field.VIEW, Field.FACE_NORMAL);
        if (!(Math.abs(cosine) > 1e-6f) || !emits(body, cosine < 0)) {
            return false;
        }
        if (cosine < 0) {
            place(probe, body, triangle, trail, true);
        }
        trail.values[Field.LAMP_DISTANCE.at()] = distance - probe.hit.gap / Math.abs(cosine);
        trail.values[Field.LAMP_DENSITY.at()] = density(body, distance, cosine);
        return true;
    }

    /** Returns how likely a point of a body is to be picked, per steradian at a distance. */
    float density(Body body, float distance, float cosine) {
        return densities[body.index] * distance * distance / Math.abs(cosine);
    }
}
