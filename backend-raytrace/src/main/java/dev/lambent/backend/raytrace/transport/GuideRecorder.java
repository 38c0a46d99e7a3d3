package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.denoise.PathSample;
import dev.lambent.backend.raytrace.integrator.Wave;
import dev.lambent.kernels.LaneBatch;
import java.util.Arrays;

/**
 * Notes for the denoiser what the camera paths of a wave meet, whichever integrator leads them, and sorts their light by
 * when it was found. Each path has a slot of its own. For one thread.
 */
final class GuideRecorder {
    /** A reflection whose direction is this likely, per steradian, shows a picture: about a roughness of 0.15. */
    private static final float SHARP_DENSITY = 150;

    /** A mirror is perfect if the density of its lobe peaks above this: about a roughness of 0.07. */
    private static final float PERFECT_DENSITY = 3000;

    /** It is also no more matte than this share of what it mirrors. */
    private static final float PERFECT_MATTE = 0.1f;

    /** A {@link PathSample} for each slot, complete after {@link #finish}. */
    final float[] samples = new float[PathSample.LENGTH * Wave.SIZE];

    private final TracedWorld world;
    private final LaneBatch batch;
    private final SampleSums sums;
    private final PathQueue seen = new PathQueue();
    private final PathQueue mirrors = new PathQueue();

    /** By slot: the radiance that the eye sees without any random choice, which needs no filter. */
    private final float[] emitted = new float[3 * Wave.SIZE];

    /** By slot: the radiance that had been found before the latest flight. */
    private final float[] earlier = new float[3 * Wave.SIZE];

    private final Progress[] progress = new Progress[Wave.SIZE];
    private boolean recording;

    private enum Progress {
        STARTED,
        /** It has met nothing but perfect mirrors, so the light that it has found is free of noise. */
        MIRRORED,
        /** It has met a surface, and only mirrors and clear glass have turned it. */
        SHARP,
        BLURRED,
        /** It has left a matte surface and ended its next flight, so its direct light is known. */
        BOUNCED
    }

    GuideRecorder(TracedWorld world, LaneBatch batch, SampleSums sums) {
        this.world = world;
        this.batch = batch;
        this.sums = sums;
    }

    /** Begins a wave, which is recorded or not. */
    void start(boolean recorded) {
        recording = recorded;
        if (recorded) {
            Arrays.fill(samples, 0);
            Arrays.fill(emitted, 0);
            Arrays.fill(progress, Progress.STARTED);
        }
    }

    /** Takes paths that are about to fly. */
    void depart(PathQueue paths) {
        for (int i = 0; recording && i < paths.size; i++) {
            int slot = paths.items[i].slot;
            System.arraycopy(sums.values, SampleSums.STRIDE * slot + SampleSums.LIT, earlier, 3 * slot, 3);
        }
    }

    /** Takes paths that have just ended a flight, on a surface or not. */
    void record(PathQueue paths) {
        if (!recording) {
            return;
        }
        seen.clear();
        for (int i = 0; i < paths.size; i++) {
            PathState path = paths.items[i];
            if (progress[path.slot] == Progress.STARTED) {
                arrive(path);
                continue;
            }
            if (path.fromEye) {
                samples[PathSample.LENGTH * path.slot + PathSample.RANDOM] = 1;
            }
            if (progress[path.slot] == Progress.MIRRORED) {
                seeInMirror(path);
            }
            if (progress[path.slot] != Progress.BOUNCED && path.alive) {
                follow(path);
            }
        }
        seen.run(batch, world.materialCount(), material -> material.traits);
        for (int i = 0; i < seen.size; i++) {
            describe(seen.items[i]);
        }
        findPerfectMirrors();
    }

    /** The surface must decide this, not the direction that was sampled, or the choice would be noise itself. */
    private void findPerfectMirrors() {
        mirrors.clear();
        for (int i = 0; i < seen.size; i++) {
            PathState path = seen.items[i];
            if (progress[path.slot] == Progress.MIRRORED) {
                progress[path.slot] = Progress.SHARP;
                if (path.hit.material().isOpaque()
                        && path.greatest(Field.ALBEDO) < PERFECT_MATTE * path.greatest(Field.MIRRORED)) {
                    System.arraycopy(path.values, Field.MIRROR_DIRECTION.at(), path.values, Field.TO_LIGHT.at(), 3);
                    path.drawPair(PathSampler.FOR_LOBE);
                    mirrors.add(path);
                }
            }
        }
        mirrors.run(batch, world.materialCount(), material -> material.scatter);
        for (int i = 0; i < mirrors.size; i++) {
            if (mirrors.items[i].get(Field.REFLECTED_DENSITY, 0) > PERFECT_DENSITY) {
                progress[mirrors.items[i].slot] = Progress.MIRRORED;
            }
        }
    }

    private void arrive(PathState path) {
        int at = PathSample.LENGTH * path.slot;
        boolean landed = path.ray.instance >= 0;
        // A cut-out leaves the weight alone, as it leaves no choice.
        boolean random = (path.ray.near > 0 || (landed && !path.hit.material().isOpaque()))
                && (path.red != 1 || path.green != 1 || path.blue != 1);
        boolean lit = landed && path.hit.material().lit;
        progress[path.slot] = random ? Progress.SHARP : Progress.MIRRORED;
        if (random) {
            samples[at + PathSample.RANDOM] = 1;
        } else {
            takeEmitted(path.slot);
        }
        if (lit) {
            seen.add(path);
        } else if (random) {
            for (int channel = 0; channel < 3; channel++) {
                add(at + PathSample.RANDOM_ALBEDO + channel, path.weight(channel));
            }
        }
        samples[at + PathSample.COVERED] = lit || random ? 1 : 0;
        add(at + PathSample.INVERSE_DEPTH, lit ? 1 / path.ray.distance : 0);
    }

    /** Takes the light that a flight from a perfect mirror has found. What the lobe's faint tails find is noise. */
    private void seeInMirror(PathState path) {
        if (path.diffuseBounces > 0) {
            progress[path.slot] = Progress.BLURRED;
            return;
        }
        takeEmitted(path.slot);
        for (int channel = 0; channel < 3 && !path.alive; channel++) {
            add(PathSample.LENGTH * path.slot + PathSample.RANDOM_ALBEDO + channel, -path.weight(channel));
        }
    }

    private void follow(PathState path) {
        if (path.diffuseBounces > 0) {
            progress[path.slot] = Progress.BOUNCED;
            takeLight(path.slot, PathSample.DIRECT);
        } else if (progress[path.slot] == Progress.SHARP && path.density > 0 && path.density < SHARP_DENSITY) {
            progress[path.slot] = Progress.BLURRED;
        } else if (progress[path.slot] != Progress.BLURRED) {
            seen.add(path);
        }
    }

    /** A surface's albedo counts all that it mirrors as white, so the next surface takes away what it absorbs of that. */
    private void describe(PathState path) {
        int at = PathSample.LENGTH * path.slot;
        boolean first = path.bounces == 0;
        int albedo = first && samples[at + PathSample.RANDOM] == 0 ? PathSample.ALBEDO : PathSample.RANDOM_ALBEDO;
        float length = 0;
        for (int i = 0; i < 3; i++) {
            float reflected = Math.min(1, path.albedo(i) + path.get(Field.MIRRORED, i) + path.get(Field.REFRACTED, i));
            add(at + albedo + i, path.weight(i) * (first ? reflected : reflected - 1));
            length += halfway(path, i) * halfway(path, i);
        }
        float weight = first ? 1 : Math.min(1, (path.red + path.green + path.blue) / 3);
        for (int i = 0; i < 3; i++) {
            add(at + PathSample.NORMAL + i, weight * halfway(path, i) / (float) Math.sqrt(length));
        }
    }

    /** This lies along the normal that shades the surface, with its relief, which no field holds. */
    private static float halfway(PathState path, int axis) {
        return path.get(Field.VIEW, axis) + path.get(Field.MIRROR_DIRECTION, axis);
    }

    /** Leaves out what a model left undefined, which would spread over the neighbouring pixels. */
    private void add(int at, float value) {
        samples[at] += Float.isFinite(value) ? value : 0;
    }

    /** Takes a path that met the floor on its way to the background, whose radiance is 0 unless it is the sky. */
    void meetFloor(int slot, float[] sky) {
        int at = PathSample.LENGTH * slot;
        if (recording && samples[at + PathSample.RANDOM] == 0) {
            samples[at + PathSample.RANDOM] = PathSample.HALF_RANDOM;
            if (PathSample.gray(sky, 0) > 0) {
                // The shadow is negative direct light on a surface that looks like the sky, and faces like no other.
                System.arraycopy(sky, 0, samples, at + PathSample.ALBEDO, 3);
                samples[at + PathSample.NORMAL + 1] = -1;
                samples[at + PathSample.COVERED] = 1;
            }
        }
    }

    private void takeEmitted(int slot) {
        for (int i = 0; i < 3; i++) {
            emitted[3 * slot + i] += sums.values[SampleSums.STRIDE * slot + SampleSums.LIT + i] - earlier[3 * slot + i];
        }
    }

    /** Stores a slot's radiance so far, less what has been stored before. */
    private void takeLight(int slot, int part) {
        int at = PathSample.LENGTH * slot;
        for (int i = 0; i < 3; i++) {
            samples[at + part + i] = sums.values[SampleSums.STRIDE * slot + SampleSums.LIT + i]
                    - emitted[3 * slot + i]
                    - samples[at + PathSample.DIRECT + i];
        }
    }

    /** Completes a slot's sample once the wave has been traced, and takes the radiance that it holds out of the sums. */
    void finish(int slot) {
        recording = false;
        int at = PathSample.LENGTH * slot;
        int found = SampleSums.STRIDE * slot;
        takeLight(slot, progress[slot] == Progress.BOUNCED ? PathSample.INDIRECT : PathSample.DIRECT);
        System.arraycopy(sums.values, found + SampleSums.PLAIN, samples, at + PathSample.PLAIN, 3);
        samples[at + PathSample.PLAIN + 3] = sums.values[found + SampleSums.CLEAR];
        System.arraycopy(emitted, 3 * slot, sums.values, found + SampleSums.LIT, 3);
    }
}
