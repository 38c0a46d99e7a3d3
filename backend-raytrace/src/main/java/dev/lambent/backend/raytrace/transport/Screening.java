package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.bvh.Traversal;
import dev.lambent.backend.raytrace.guiding.GuideCell;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Traces the shadow rays of several light samples before one is kept, so that the BSDF is evaluated only for light that
 * arrives. A sample gets a ray as often as a guide expects it to matter. For one thread.
 */
final class Screening {
    /** The most samples of the sky at one surface. */
    private static final int MOST_SKY_SAMPLES = 16;

    // The mean number of rays at a surface that the eye sees, and at one as bright that a path of weight 1 reaches
    // later. These gave the least noise for the time in furnished rooms.
    private static final float FIRST_RAYS = 2.2f;
    private static final float LATER_RAYS = 1.6f;

    /** After a diffuse bounce, photons are searched for at most this often. */
    private static final float BOUNCED_SEARCHES = 0.25f;

    /** A search takes as long as four rays, so it is worth half as many. */
    private static final float SEARCHES_PER_RAY = 0.5f;

    /** The least share of its searches that a surface keeps, however dim the photons. */
    private static final float LEAST_SEARCHES = 0.125f;

    /** What the first trial paths assume. */
    private static final float UNKNOWN_VISIBILITY = 0.2f;

    private static final int EXPLORING_SAMPLES = 4;

    private final ShadowRays shadowRays;
    private final SkyPicks picks = new SkyPicks();
    private @Nullable Observer observer;
    private float exposure;

    /** Whether every sample gets a ray, though there is no guide. */
    boolean thorough;

    Screening(ShadowRays shadowRays) {
        this.shadowRays = shadowRays;
    }

    /** Takes the guidance of the paths that follow, if they have any. */
    void follow(Optional<Guidance> guidance, @Nullable Observer newObserver) {
        observer = newObserver;
        exposure = guidance.map(Guidance::exposure).orElse(0f);
    }

    /**
     * Offers the sample in a path's light-sample fields to its reservoir, unless it is found to be hidden.
     *
     * @param source as a {@link GuideCell} numbers it
     * @param frequency how many times as often as by its own density such a sample is offered
     */
    void offer(PathState path, boolean shadows, int source, float frequency) {
        float strength = Reservoir.strength(path, frequency);
        if (strength == 0) {
            return;
        }
        GuideCell cell = exposure > 0 ? path.cell : null;
        if (!shadows || (cell == null && observer == null && !thorough)) {
            path.light.offer(path, shadows, frequency);
            return;
        }
        float expected = strength * (cell == null ? UNKNOWN_VISIBILITY : cell.visibility(source));
        float chance = cell == null ? 1 : Math.min(1, rays(path, expected));
        if (observer != null) {
            observer.expect(path, expected);
        }
        if (take(path, chance) > 0) {
            test(path, source, frequency * chance);
        }
    }

    /** Offers each path some samples of the sky. Without a cell, all of its parts are explored alike. */
    void offerSky(PathQueue paths, SkySamples samples) {
        for (int i = 0; i < paths.size; i++) {
            planSky(paths.items[i], samples);
            if (picks.isNearlyFull(MOST_SKY_SAMPLES + 1) || i == paths.size - 1) {
                picks.draw(samples);
                for (int pick = 0; pick < picks.count; pick++) {
                    PathState path = picks.deliver(pick);
                    if (path.get(Field.LAMP_DENSITY, 0) > 0) {
                        test(path, GuideCell.LIGHTS + picks.part(pick), path.skyRays / path.skySamples);
                    }
                }
                picks.count = 0;
            }
        }
    }

    private void planSky(PathState path, SkySamples samples) {
        GuideCell cell = path.cell;
        path.sky = samples;
        float count = cell == null ? EXPLORING_SAMPLES : Math.min(MOST_SKY_SAMPLES, rays(path, cell.skyLight()));
        // Only one of the samples that get through meets the BSDF, so on a glossy surface more count for little.
        count = count > 1 ? 1 + (count - 1) * path.matteShare : count;
        path.skyRays = count;
        path.skySamples =
                count / (1 + Math.max(0, count - 1) * (cell == null ? UNKNOWN_VISIBILITY : cell.skyHitRate()));
        if (observer != null) {
            observer.expect(path, cell == null ? UNKNOWN_VISIBILITY * samples.total : cell.skyLight());
        }
        for (int sample = take(path, count) - 1; sample >= 0; sample--) {
            picks.add(path, MOST_SKY_SAMPLES, sample % MOST_SKY_SAMPLES);
        }
    }

    /** Returns the density, for weighing against the BSDF's, with which the surface that a path has left was offered the lamp that it meets. */
    static float density(PathState path, TracedLight lamp) {
        float own = path.get(Field.LAMP_DENSITY, 0);
        if (path.sky == null || !lamp.equals(path.sky.sky)) {
            return own;
        }
        int part = path.sky.part(path);
        return path.sky.withinPart(part, own) * path.skySamples * SkyPicks.chance(path.cell, part);
    }

    /** Returns how often a surface is to search for photons, given the irradiance that is typical of them. */
    float searchChance(PathState path, float typical) {
        float most = path.diffuseBounces == 0 ? 1 : BOUNCED_SEARCHES;
        return exposure > 0
                ? Math.max(LEAST_SEARCHES * most, Math.min(most, SEARCHES_PER_RAY * rays(path, typical)))
                : most;
    }

    /** For the least noise, a source gets rays in proportion to the deviation of what it adds to the pixel. */
    private float rays(PathState path, float expected) {
        float share = exposure * expected * PathState.greatest(path.red, path.green, path.blue) * path.guideGain;
        float rays = (path.diffuseBounces == 0 ? FIRST_RAYS : LATER_RAYS) * share;
        return rays > 0.01f ? rays : 0.01f;
    }

    /** Rounds a number of rays at random, and carries the remainder on to the next source. */
    private static int take(PathState path, float rays) {
        float total = path.spareRays + rays;
        path.spareRays = total - (int) total;
        return (int) total;
    }

    private void test(PathState path, int source, float frequency) {
        float cosine = path.takesLightFromBehind() ? 1 : path.dot(Field.LAMP_DIRECTION, Field.NORMAL);
        // The last ray is traced anyway, so what needs more than a plain one, such as relief that faces the light,
        // waits.
        Traversal.Shadow shadow =
                path.takesLightFromBehind() || cosine <= 0 ? Traversal.Shadow.PARTIAL : shadowRays.test(path);
        if (observer != null) {
            observer.tried(
                    path,
                    source,
                    Math.max(0, cosine),
                    Reservoir.strength(path, frequency),
                    shadow == Traversal.Shadow.BLOCKED);
        }
        if (shadow != Traversal.Shadow.BLOCKED && path.light.offer(path, true, frequency)) {
            path.light.clear = shadow == Traversal.Shadow.CLEAR;
        }
    }
}
