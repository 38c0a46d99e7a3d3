package dev.lambent.backend.raytrace.photon;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.integrator.World;
import dev.lambent.backend.raytrace.sampling.DiscreteDistribution;
import dev.lambent.diagnostics.Monitor;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Sends photons. Most start where they first land: at a random point of a surface, with the direct light there. So every
 * kind of light works, none is lost to the void, and photons can be spent on the objects that make caustics.
 */
public final class PhotonEmitter {
    /** The most points at which each side of an object is tried, to see how much light it has. */
    private static final int MOST_TRIALS = 256;

    /** What arrives from any light and goes on sharply. */
    private static final PhotonSource CAUSTIC = new PhotonSource() {
        @Override
        public void launch(Wave wave) {
            wave.receive(true);
        }

        @Override
        public boolean follows(LightPath path) {
            return path.isSpecular();
        }
    };

    /** What arrives from the scene's lights. */
    private static final PhotonSource LAMPS = wave -> wave.receive(false);

    /** What surfaces give off. */
    private static final PhotonSource GLOW = wave -> {
        wave.emit();
        wave.advance();
    };

    private final World world;
    private final PhotonSource source;
    private final int seed;

    /** The objects that photons start on. A side is twice an index of this, plus 1 for the back. */
    private final int[] objects;

    private final DiscreteDistribution[] triangles;

    /** Takes a number that chooses among equally good sets of photons. */
    public PhotonEmitter(World world, PhotonSource source, int seed) {
        this.world = world;
        this.source = source;
        this.seed = seed;
        objects = IntStream.range(0, world.objects().size())
                .filter(source::startsOn)
                .toArray();
        triangles = IntStream.of(objects)
                .mapToObj(object -> DiscreteDistribution.ofAreas(world.objects().get(object)))
                .toArray(DiscreteDistribution[]::new);
    }

    /** Returns the light that has made only sharp bounces. */
    static Photons caustics(World world, int count, Monitor monitor) {
        return new PhotonEmitter(world, CAUSTIC, 0).send(count, world.bounces(), monitor);
    }

    /** Returns all light that has bounced, short of the one bounce that gathering adds. */
    static Photons indirect(World world, int count, Monitor monitor) {
        return Photons.join(List.of(
                new PhotonEmitter(world, LAMPS, 1).send(count, world.bounces() - 1, monitor.part(0, 0.5)),
                new PhotonEmitter(world, GLOW, 2).send(count, world.bounces() - 1, monitor.part(0.5, 1))));
    }

    /** Returns the power at each side. */
    private double[] survey(int photons, Monitor monitor) {
        double[] powers = new double[2 * triangles.length];
        int trials = Math.max(4, Math.min(MOST_TRIALS, photons / Math.max(1, 2 * powers.length)));
        int sidesPerJob = Wave.SIZE / trials;
        world.forEach((powers.length + sidesPerJob - 1) / sidesPerJob, monitor, (wave, job) -> {
            SplittableRandom random = new SplittableRandom(job);
            int first = job * sidesPerJob;
            for (int side = first; side < Math.min(powers.length, first + sidesPerJob); side++) {
                for (int i = 0; i < trials && area(side) > 0; i++) {
                    wave.start(meshPoint(side, (i + 0.5) / trials, random), side - first, side, i);
                }
            }
            source.launch(wave);
            wave.sampleBsdf();
            for (int i = 0; i < wave.size(); i++) {
                LightPath path = wave.path(i);
                if (source.follows(path)) {
                    powers[first + path.slot()] += area(first + path.slot()) * brightest(path) / trials;
                }
            }
        });
        return powers;
    }

    private double area(int side) {
        return triangles[side / 2].total();
    }

    private MeshPoint meshPoint(int side, double which, SplittableRandom random) {
        float root = (float) Math.sqrt(random.nextDouble());
        float along = (float) random.nextDouble();
        return MeshPoint.of(objects[side / 2], triangles[side / 2].pick(which), root * (1 - along), root * along)
                .onBack(side % 2 == 1);
    }

    private static float brightest(LightPath path) {
        return Math.max(path.weight(0), Math.max(path.weight(1), path.weight(2)));
    }

    /** Returns the photons that land. Dim sides get more than their share, and those where the survey found nothing get a few. */
    public Photons send(int count, int bounces, Monitor monitor) {
        double[] powers = survey(count, monitor.part(0, 0.1));
        double sum = Arrays.stream(powers).map(Math::sqrt).sum();
        if (bounces < 1 || !(sum > 0)) {
            return new Photons(0);
        }
        double[] weights = new double[powers.length];
        Arrays.setAll(weights, side -> area(side) > 0 ? Math.sqrt(powers[side]) + 0.05 * sum / powers.length : 0);
        DiscreteDistribution sides = new DiscreteDistribution(weights);
        Photons[] parts = new Photons[(count + Wave.SIZE - 1) / Wave.SIZE];
        world.forEach(parts.length, monitor.part(0.1, 1), (wave, job) -> {
            SplittableRandom random = new SplittableRandom((long) seed << 32 | job);
            float[] units = new float[Wave.SIZE];
            for (int slot = 0; slot < Math.min(Wave.SIZE, count - job * Wave.SIZE); slot++) {
                int number = job * Wave.SIZE + slot;
                double place = (number + random.nextDouble(0.999)) / count;
                int side = sides.pick(place);
                units[slot] = (float) (area(side) * sides.total() / weights[side] / count);
                wave.start(meshPoint(side, sides.rest(place, side), random), slot, seed, number);
            }
            source.launch(wave);
            parts[job] = follow(wave, units, bounces);
        });
        return Photons.join(List.of(parts));
    }

    /** Path weights stay near 1, as Russian roulette expects; each side's unit converts them into power. */
    private Photons follow(Wave wave, float[] units, int bounces) {
        Photons photons = new Photons(Wave.SIZE);
        for (int i = 0; i < wave.size(); i++) {
            LightPath path = wave.path(i);
            units[path.slot()] *= brightest(path);
            path.scale(1 / brightest(path));
        }
        for (int bounce = 0; bounce < bounces && wave.size() > 0; bounce++) {
            wave.sampleBsdf();
            for (int i = 0; i < wave.size(); i++) {
                if (!source.follows(wave.path(i))) {
                    wave.path(i).end();
                }
            }
            wave.scatter();
            wave.russianRoulette();
            for (int i = 0; i < wave.size(); i++) {
                wave.path(i).ignoreLights();
            }
            wave.advance();
            source.land(wave, path -> photons.add(path, units[path.slot()]));
        }
        return photons;
    }
}
