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

/**
 * Sends photons. Most start where they first land: at a random point of a surface, with the direct light there. So every
 * kind of light works, none is lost to the void, and photons can be spent on the objects that make caustics.
 */
final class PhotonEmitter {
    /** The points at which each side of an object is tried, to see how much light it has. */
    private static final int TRIALS = 256;

    private final World world;
    private final DiscreteDistribution[] triangles;

    /** Which light the photons of one pass carry. */
    private enum Source {
        /** What arrives from any light and goes on sharply. */
        CAUSTIC,
        /** What arrives from the scene's lights. */
        LAMPS,
        /** What surfaces give off. */
        GLOW;

        /** Leaves started paths on the first surface that their light meets. */
        void launch(Wave wave) {
            if (this == GLOW) {
                wave.emit();
                wave.advance();
            } else {
                wave.receive(this == CAUSTIC);
            }
        }
    }

    PhotonEmitter(World world) {
        this.world = world;
        triangles = world.objects().stream().map(DiscreteDistribution::ofAreas).toArray(DiscreteDistribution[]::new);
    }

    /** Returns the light that has made only sharp bounces. */
    Photons caustics(int count, Monitor monitor) {
        return send(count, Source.CAUSTIC, world.bounces(), monitor);
    }

    /** Returns all light that has bounced, short of the one bounce that gathering adds. */
    Photons indirect(int count, Monitor monitor) {
        return Photons.join(List.of(
                send(count, Source.LAMPS, world.bounces() - 1, monitor.part(0, 0.5)),
                send(count, Source.GLOW, world.bounces() - 1, monitor.part(0.5, 1))));
    }

    /** Returns the power at each side, which is twice an object's index plus 1 for its back. */
    private double[] survey(Source source, Monitor monitor) {
        double[] powers = new double[2 * triangles.length];
        world.forEach(powers.length, monitor, (wave, side) -> {
            SplittableRandom random = new SplittableRandom(side);
            for (int i = 0; i < TRIALS && area(side) > 0; i++) {
                wave.start(meshPoint(side, (i + 0.5) / TRIALS, random), 0, side, i);
            }
            source.launch(wave);
            wave.sampleBsdf();
            for (int i = 0; i < wave.size(); i++) {
                if (source != Source.CAUSTIC || wave.path(i).isSpecular()) {
                    powers[side] += area(side) * brightest(wave.path(i)) / TRIALS;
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
        return MeshPoint.of(side / 2, triangles[side / 2].pick(which), root * (1 - along), root * along)
                .onBack(side % 2 == 1);
    }

    private static float brightest(LightPath path) {
        return Math.max(path.weight(0), Math.max(path.weight(1), path.weight(2)));
    }

    /** Dim sides get more than their share, and those where the survey found nothing get a few. */
    private Photons send(int count, Source source, int bounces, Monitor monitor) {
        double[] powers = survey(source, monitor.part(0, 0.1));
        double sum = Arrays.stream(powers).map(Math::sqrt).sum();
        if (bounces < 1 || !(sum > 0)) {
            return new Photons(0);
        }
        double[] weights = new double[powers.length];
        Arrays.setAll(weights, side -> area(side) > 0 ? Math.sqrt(powers[side]) + 0.05 * sum / powers.length : 0);
        DiscreteDistribution sides = new DiscreteDistribution(weights);
        Photons[] parts = new Photons[(count + Wave.SIZE - 1) / Wave.SIZE];
        world.forEach(parts.length, monitor.part(0.1, 1), (wave, job) -> {
            SplittableRandom random = new SplittableRandom(job);
            float[] units = new float[Wave.SIZE];
            for (int slot = 0; slot < Math.min(Wave.SIZE, count - job * Wave.SIZE); slot++) {
                int number = job * Wave.SIZE + slot;
                double place = (number + random.nextDouble(0.999)) / count;
                int side = sides.pick(place);
                units[slot] = (float) (area(side) * sides.total() / weights[side] / count);
                wave.start(
                        meshPoint(side, sides.rest(place, side), random),
                        slot,
                        source.name().hashCode(),
                        number);
            }
            source.launch(wave);
            parts[job] = follow(wave, units, source == Source.CAUSTIC, bounces);
        });
        return Photons.join(List.of(parts));
    }

    /** Path weights stay near 1, as Russian roulette expects; each side's unit converts them into power. */
    private static Photons follow(Wave wave, float[] units, boolean sharpOnly, int bounces) {
        Photons photons = new Photons(Wave.SIZE);
        for (int i = 0; i < wave.size(); i++) {
            LightPath path = wave.path(i);
            units[path.slot()] *= brightest(path);
            path.scale(1 / brightest(path));
        }
        for (int bounce = 0; bounce < bounces && wave.size() > 0; bounce++) {
            wave.sampleBsdf();
            wave.scatter();
            wave.russianRoulette();
            for (int i = 0; i < wave.size(); i++) {
                wave.path(i).ignoreLights();
                if (sharpOnly && wave.path(i).diffuseBounces() > 0) {
                    wave.path(i).end();
                }
            }
            wave.advance();
            wave.examine();
            for (int i = 0; i < wave.size(); i++) {
                if (PhotonIrradiance.isMatte(wave.path(i))) {
                    photons.add(wave.path(i), units[wave.path(i).slot()]);
                }
            }
        }
        return photons;
    }
}
