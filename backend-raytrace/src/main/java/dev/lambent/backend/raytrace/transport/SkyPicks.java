package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.raytrace.guiding.GuideCell;
import org.jspecify.annotations.Nullable;

/**
 * Samples of the sky for some paths. Each step of drawing one reads a large table at random, so all samples take a step
 * before any takes the next. The processor then waits for many cache misses at once. For one thread.
 */
final class SkyPicks {

    private static final int CAPACITY = 128;

    int count;
    private final PathState[] owners = new PathState[CAPACITY];
    private final float[] points = new float[2 * CAPACITY];
    private final int[] parts = new int[CAPACITY];
    private final float[] chances = new float[CAPACITY];
    private final int[] places = new int[CAPACITY];
    private final float[] samples = new float[SkySamples.STRIDE * CAPACITY];

    /** Returns how likely a cell is to pick a part of the sky. */
    static float chance(@Nullable GuideCell cell, int part) {
        return cell == null ? 1f / GuideCell.SKY_PARTS : cell.skyChance(part);
    }

    boolean isNearlyFull(int room) {
        return count + room > CAPACITY;
    }

    /** Asks for one of a block of well-spread samples. */
    void add(PathState path, int block, int number) {
        path.sampler.pairInBlock(path.bounces, PathSampler.FOR_SKY, block, number, points, 2 * count);
        owners[count++] = path;
    }

    void draw(SkySamples sky) {
        for (int pick = 0; pick < count; pick++) {
            GuideCell cell = owners[pick].cell;
            parts[pick] = cell == null
                    ? (int) (GuideCell.SKY_PARTS * points[2 * pick + 1])
                    : cell.pickSkyRow(points, 2 * pick);
        }
        for (int pick = 0; pick < count; pick++) {
            GuideCell cell = owners[pick].cell;
            parts[pick] = cell == null ? parts[pick] : cell.pickSky(parts[pick], points, 2 * pick);
        }
        for (int pick = 0; pick < count; pick++) {
            chances[pick] = owners[pick].skySamples * chance(owners[pick].cell, parts[pick]);
            places[pick] = sky.place(parts[pick], points[2 * pick]);
        }
        for (int pick = 0; pick < count; pick++) {
            sky.read(places[pick], samples, SkySamples.STRIDE * pick);
        }
    }

    int part(int pick) {
        return parts[pick];
    }

    /** Puts a sample in the light-sample fields of its path, and returns that. */
    PathState deliver(int pick) {
        PathState path = owners[pick];
        System.arraycopy(samples, SkySamples.STRIDE * pick, path.values, Field.LAMP_DIRECTION.at(), SkySamples.STRIDE);
        path.values[Field.LAMP_DENSITY.at()] *= chances[pick];
        return path;
    }
}
