package dev.lambent.lighting.environment;

import dev.lambent.math.Vector3;

/** The shape of a blur on the sphere. */
enum Kernel {
    /** The GGX lobe seen head-on, times the cosine, as Karis (2013) blurs. Its width is alpha; 1 leaves the cosine. */
    GGX {
        @Override
        double weight(double cosine, double width) {
            double divisor = (1 - cosine) + (1 + cosine) * width * width;
            return cosine > 0 ? cosine / (divisor * divisor) : 0;
        }

        @Override
        double reach(double width) {
            return Math.sqrt(2);
        }
    },

    /** A bell with no tails, which keeps a sun in its place. Its width is about its standard deviation in radians. */
    BELL {
        @Override
        double weight(double cosine, double width) {
            double rest = 1 - (1 - cosine) / (5 * width * width);
            return rest > 0 ? rest * rest * rest : 0;
        }

        @Override
        double reach(double width) {
            return Math.sqrt(10) * width;
        }
    };

    /** A cluster is taken whole if its solid angle is under this share of its squared distance. */
    private static final double OPENING = 0.12;

    /** Steradians. Larger clusters would blur the horizon. */
    private static final double LARGEST = 0.1;

    abstract double weight(double cosine, double width);

    /** Returns the chord beyond which the weight is 0. */
    abstract double reach(double width);

    /**
     * Adds the weighted red, green and blue about a direction, and the weight, to four sums. Distant clusters are
     * taken whole, as by Barnes and Hut (1986); all light is counted, so a sun makes no noise.
     */
    void gather(Cluster cluster, Vector3 direction, double width, double[] sums) {
        double cosine = cluster.middle.dot(direction);
        double chordSquared = 2 - 2 * cosine;
        double size = cluster.solidAngle();
        double bound = reach(width) + 1.5 * Math.sqrt(size);
        if (chordSquared > bound * bound) {
            return;
        }
        double scale = this == GGX ? chordSquared + 2 * width * width : 4 * width * width;
        if (cluster.children.length > 0 && (size > LARGEST || size > OPENING * scale)) {
            for (Cluster child : cluster.children) {
                gather(child, direction, width, sums);
            }
            return;
        }
        double weight = weight(cluster.brightest.dot(direction), width);
        sums[0] += weight * cluster.power[0];
        sums[1] += weight * cluster.power[1];
        sums[2] += weight * cluster.power[2];
        sums[3] += weight(cosine, width) * size;
    }
}
