package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.integrator.LightPath;
import dev.lambent.backend.raytrace.integrator.MeshPoint;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.backend.raytrace.photon.PhotonEmitter;
import dev.lambent.backend.raytrace.photon.PhotonIrradiance;
import dev.lambent.backend.raytrace.photon.PhotonSource;
import dev.lambent.backend.raytrace.photon.Photons;
import dev.lambent.diagnostics.Monitor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The light of point, spot and directional lights that {@linkplain Sharpness sharp} bounces have turned. No path from the eye can meet
 * such a light by chance, so photons carry it. A surface takes their estimate as one more light. Thread-safe.
 */
final class Caustics {
    /** How many BSDF samples look for sharp lobes, over all materials. */
    private static final int TRIALS = 1 << 16;

    /** Irradiance is estimated at one photon in so many. */
    private static final int STEP = 6;

    final PhotonIrradiance irradiance;
    final Sharpness sharpness;

    /** By material: whether photons start on it. */
    private final BitSet sharp;

    private Caustics(PhotonIrradiance irradiance, Sharpness sharpness, BitSet sharp) {
        this.sharpness = sharpness;
        this.irradiance = irradiance;
        this.sharp = sharp;
    }

    /** Sends some photons, unless the scene can have no such light. */
    static Optional<Caustics> of(TracedWorld world, Sharpness sharpness, int photons, int seed, Monitor monitor) {
        if (world.bounces() == 0 || world.lamps.stream().noneMatch(TracedLight::makesCaustics)) {
            return Optional.empty();
        }
        BitSet sharp = sharpMaterials(world, sharpness, monitor.part(0, 0));
        if (sharp.isEmpty()) {
            return Optional.empty();
        }
        Photons landed = new PhotonEmitter(world, new Source(world, sharpness, sharp), seed)
                .send(photons, world.bounces(), monitor.part(0, 0.5));
        return Optional.of(
                new Caustics(new PhotonIrradiance(landed, STEP, world, monitor.part(0.5, 1)), sharpness, sharp));
    }

    /** Returns whether photons stand for the light that a material reflects sharply. */
    boolean startOn(TracedMaterial material) {
        return sharp.get(material.index);
    }

    /** Tries each material on the first object that has it. */
    private static BitSet sharpMaterials(TracedWorld world, Sharpness sharpness, Monitor monitor) {
        BitSet sharp = new BitSet();
        BitSet seen = new BitSet();
        List<MeshPoint> sides = new ArrayList<>();
        for (TracedObject shape : world.shapes) {
            for (boolean back : new boolean[] {false, true}) {
                TracedMaterial material = shape.material(back);
                if (material.transmits) {
                    sharp.set(material.index);
                } else if (material.lit
                        && !seen.get(material.index)
                        && shape.object.mesh().triangleCount() > 0) {
                    seen.set(material.index);
                    sides.add(MeshPoint.of(shape.index, 0, 0, 0).onBack(back));
                }
            }
        }
        int trials = Math.max(8, Math.min(256, TRIALS / Math.max(1, sides.size())));
        int sidesPerJob = Wave.SIZE / trials;
        world.forEachWave((sides.size() + sidesPerJob - 1) / sidesPerJob, monitor, (wave, job) -> {
            SplittableRandom random = new SplittableRandom(job);
            for (MeshPoint side : sides.subList(job * sidesPerJob, Math.min(sides.size(), (job + 1) * sidesPerJob))) {
                TracedObject shape = world.shapes.get(side.object());
                for (int i = 0; i < trials; i++) {
                    float u = random.nextFloat();
                    int triangle = random.nextInt(shape.object.mesh().triangleCount());
                    PathState path = wave.start(
                            MeshPoint.of(shape.index, triangle, u, (1 - u) * random.nextFloat())
                                    .onBack(side.isBack()),
                            0,
                            job,
                            i);
                    path.hit.setMaterial(shape.material(side.isBack()));
                    path.setProbe(path.normal(0), path.normal(1), path.normal(2), 0);
                }
            }
            wave.sampleBsdf();
            synchronized (sharp) {
                for (int i = 0; i < wave.size(); i++) {
                    if (sharpness.ofSample(wave.path(i))) {
                        sharp.set(wave.path(i).hit.material().index);
                    }
                }
            }
        });
        return sharp;
    }

    /** Only this backend makes waves and paths, so the casts are safe. */
    private record Source(TracedWorld world, Sharpness sharpness, BitSet sharp) implements PhotonSource {

        @Override
        public boolean startsOn(int object) {
            TracedObject shape = world.shapes.get(object);
            return sharp.get(shape.material(false).index) || sharp.get(shape.material(true).index);
        }

        @Override
        public void launch(Wave wave) {
            TracedWave traced = (TracedWave) wave;
            traced.receive(LightSampler.Choice.CAUSTIC);
            for (int i = 0; i < traced.size(); i++) {
                traced.path(i).deflection.begin(traced.path(i));
            }
        }

        @Override
        public boolean follows(LightPath sampled) {
            PathState path = (PathState) sampled;
            if (path.isTransmitted()) {
                path.deflection.refract(path);
            } else {
                path.deflection.reflect();
            }
            return sharpness.ofSample(path);
        }

        @Override
        public void land(Wave wave, Consumer<LightPath> photons) {
            for (int i = 0; i < wave.size(); i++) {
                PathState path = (PathState) wave.path(i);
                boolean withinGlass = path.hit.back && path.hit.material().solid;
                if (!withinGlass && !path.deflection.isNone()) {
                    photons.accept(path);
                }
            }
        }
    }
}
