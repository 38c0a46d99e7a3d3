package dev.lambent.lighting.environment;

/** The shape of a blur on the sphere. */
enum BlurKernel {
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

    abstract double weight(double cosine, double width);

    /** Returns the chord beyond which the weight is 0. */
    abstract double reach(double width);
}
