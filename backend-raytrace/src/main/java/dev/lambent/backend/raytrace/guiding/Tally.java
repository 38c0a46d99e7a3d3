package dev.lambent.backend.raytrace.guiding;

import java.util.Arrays;

/** The sums of the observations in one node of a {@link PathGuide}. */
final class Tally {
    private static final int SIDE = SquareDistribution.SIDE;
    private static final int BINS = SquareDistribution.BINS;

    /** How many observations the parent's visibility counts as. */
    private static final float PRIOR_TRIES = 8;

    /** How many observations of equal weight the parent's directions count as. */
    private static final float PRIOR_BOUNCES = 25;

    /** The share of a bin that goes to each neighbour. */
    private static final float BLUR = 0.2f;

    private final float[] tries = new float[GuideCell.SOURCES];
    private final float[] visibilitySquares = new float[GuideCell.SOURCES];
    private final float[] bounced = new float[BINS];
    private double bouncedSquares;

    /** What is believed of a node. */
    static final class Estimate {
        /** The mean square for each source. */
        final float[] visibilitySquares;

        /** Each bin's share of the bounced light. */
        final float[] directions;

        private Estimate(float[] visibilitySquares, float[] directions) {
            this.visibilitySquares = visibilitySquares;
            this.directions = directions;
        }

        static Estimate even() {

            float[] visibility = new float[GuideCell.SOURCES];
            Arrays.fill(visibility, 0.1f);
            float[] directions = new float[BINS];
            Arrays.fill(directions, 1f / BINS);
            return new Estimate(visibility, directions);
        }
    }

    void add(float[] observations, int at) {
        int key = (int) observations[at + Observations.KEY];
        float value = observations[at + Observations.VALUE];
        if (key < GuideCell.SOURCES) {
            tries[key]++;
            visibilitySquares[key] += value * value;
        } else {
            bounced[key - GuideCell.SOURCES] += value;
            bouncedSquares += (double) value * value;
        }
    }

    void add(Tally other) {
        for (int source = 0; source < GuideCell.SOURCES; source++) {
            tries[source] += other.tries[source];
            visibilitySquares[source] += other.visibilitySquares[source];
        }
        for (int bin = 0; bin < BINS; bin++) {
            bounced[bin] += other.bounced[bin];
        }
        bouncedSquares += other.bouncedSquares;
    }

    Estimate estimate(Estimate prior) {
        float[] visibility = new float[GuideCell.SOURCES];
        for (int source = 0; source < GuideCell.SOURCES; source++) {
            visibility[source] = (visibilitySquares[source] + PRIOR_TRIES * prior.visibilitySquares[source])
                    / (tries[source] + PRIOR_TRIES);
        }
        double total = 0;
        for (float radiance : bounced) {
            total += radiance;
        }
        // Kish's effective number of samples: a few bright ones count as few.
        double evidence = total > 0 ? total * total / bouncedSquares : 0;
        double own = evidence / (evidence + PRIOR_BOUNCES);
        float[] blurred = blur(blur(bounced, 1), SIDE);
        float[] directions = new float[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            directions[bin] =
                    (float) ((total > 0 ? own * blurred[bin] / total : 0) + (1 - own) * prior.directions[bin]);
        }
        return new Estimate(visibility, directions);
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
