package dev.lambent.backend.raytrace.guiding;

import java.util.Arrays;

/** The sums of the observations in one node of a {@link PathGuide}. */
final class Tally {

    private static final int SIDE = SquareDistribution.SIDE;
    private static final int BINS = SquareDistribution.BINS;

    /** How many observations the parent's visibility counts as. */
    private static final float PRIOR_TRIES = 8;

    /** How many bounces the parent's light in one direction counts as. It is many, as the bright ones are rare. */
    private static final float PRIOR_BOUNCES = 50;

    /** How many bounces the parent's brightness and the shape of its BSDFs count as. */
    private static final float PRIOR_TOTAL = 200;

    /** The share of a bin that goes to each neighbour. */
    private static final float BLUR = 0.1f;

    private final float[] tries = new float[GuideCell.SOURCES];
    private final float[] visibilitySquares = new float[GuideCell.SOURCES];

    // By bin: how many bounces the BSDFs alone would have sent there, and the squares of what those would have found.
    private final float[] bounces = new float[BINS];
    private final float[] bouncedSquares = new float[BINS];

    /** What is believed of a node. */
    static final class Estimate {

        /** The mean square for each source. */
        final float[] visibilitySquares;

        /** Each bin's share of the directions that the BSDFs give. */
        final float[] bsdfShares;

        /** For each bin, the mean square of the light that such a direction finds. */
        final float[] bouncedSquares;

        private Estimate(float[] visibilitySquares, float[] bsdfShares, float[] bouncedSquares) {
            this.visibilitySquares = visibilitySquares;
            this.bsdfShares = bsdfShares;
            this.bouncedSquares = bouncedSquares;
        }

        static Estimate even() {
            return new Estimate(filled(GuideCell.SOURCES, 0.1f), filled(BINS, 1f / BINS), filled(BINS, 1));
        }

        private static float[] filled(int length, float value) {
            float[] array = new float[length];
            Arrays.fill(array, value);
            return array;
        }
    }

    /** Adds an observation. Bounced light counts in some unit, and only up to a limit. */
    void add(float[] observations, int at, float unit, float limit) {
        int key = (int) observations[at + Observations.KEY];
        float value = observations[at + Observations.VALUE];
        if (key < GuideCell.SOURCES) {
            tries[key]++;
            visibilitySquares[key] += value * value;
        } else {
            float gain = observations[at + Observations.GAIN];
            float unguided = Math.min(limit, value * gain / unit);
            bounces[key - GuideCell.SOURCES] += 1 / gain;
            bouncedSquares[key - GuideCell.SOURCES] += unguided * unguided / gain;
        }
    }

    void add(Tally other) {
        for (int source = 0; source < GuideCell.SOURCES; source++) {
            tries[source] += other.tries[source];
            visibilitySquares[source] += other.visibilitySquares[source];
        }
        for (int bin = 0; bin < BINS; bin++) {
            bounces[bin] += other.bounces[bin];
            bouncedSquares[bin] += other.bouncedSquares[bin];
        }
    }

    Estimate estimate(Estimate prior) {
        float[] visibility = new float[GuideCell.SOURCES];
        for (int source = 0; source < GuideCell.SOURCES; source++) {
            visibility[source] = (visibilitySquares[source] + PRIOR_TRIES * prior.visibilitySquares[source])
                    / (tries[source] + PRIOR_TRIES);
        }
        float[] counts = blur(blur(bounces, 1), SIDE);
        float[] squares = blur(blur(bouncedSquares, 1), SIDE);
        float count = 0;
        float found = 0;
        float expected = Float.MIN_NORMAL;
        for (int bin = 0; bin < BINS; bin++) {
            count += counts[bin];
            found += squares[bin];
            expected += counts[bin] * prior.bouncedSquares[bin];
        }
        float brightness = (count * (found / expected) + PRIOR_TOTAL) / (count + PRIOR_TOTAL);
        for (int bin = 0; bin < BINS; bin++) {
            squares[bin] = (squares[bin] + PRIOR_BOUNCES * brightness * prior.bouncedSquares[bin])
                    / (counts[bin] + PRIOR_BOUNCES);
            counts[bin] = (counts[bin] + PRIOR_TOTAL * prior.bsdfShares[bin]) / (count + PRIOR_TOTAL);
        }
        return new Estimate(visibility, counts, squares);
    }

    /** Spreads each bin to its two neighbours along an axis, since the points of a cell see a bright spot differently. */
    private static float[] blur(float[] bins, int step) {
        float[] blurred = new float[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            int place = bin / step % SIDE;
            blurred[bin] = (1 - 2 * BLUR) * bins[bin]
                    + BLUR * (bins[place > 0 ? bin - step : bin] + bins[place < SIDE - 1 ? bin + step : bin]);
        }
        return blurred;
    }
}
