package dev.lambent.fit;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;

/** The shape of a round lobe, as a function of the squared chord q from its axis. Each matches one blur of an environment. */
enum Profile {
    /** The GGX lobe seen head-on, with its long tails. The width is alpha. */
    GGX(0.98) {
        @Override
        double shape(double q, double width) {
            double cosine = 1 - q / 2;
            double divisor = q / 2 + (1 + cosine) * width * width;
            return cosine > 0 ? cosine / (divisor * divisor) : 0;
        }

        @Override
        double integral(double width) {
            double squared = width * width;
            double rest = 1 - squared;
            return 2
                    * Math.PI
                    * (1 / (2 * squared * rest) + StrictMath.log(2 * squared / (1 + squared)) / (rest * rest));
        }

        @Override
        double tailScale(double width) {
            return 4 * width * width;
        }

        @Override
        double pull(double q, double width) {
            return 1 / (q + tailScale(width));
        }

        /** The odds of q / (q + 4 alpha²) grow about as the data's spread to the power 2/3, which gives the step. */
        @Override
        double refit(double width, double meanPulledChord) {
            double found = Math.min(0.999, meanPulledChord);
            double expected = expectedPulledChord(width);
            double odds = Math.sqrt(Math.sqrt(found / (1 - found) * (1 - expected) / expected));
            return width * odds * odds * odds;
        }

        @Override
        Vec3 read(Environment environment, Vec3 axis, Scalar width) {
            return environment.specular(axis, width.sqrt());
        }

        @Override
        Scalar density(Scalar q, Scalar width) {
            Scalar squared = width.square().min(widest * widest);
            Scalar rest = squared.oneMinus();
            Scalar integral = squared.mul(rest)
                    .mul(2)
                    .reciprocal()
                    .add(squared.mul(2).div(squared.add(1)).log().div(rest.square()));
            Scalar cosine = q.mul(-0.5).add(1);
            return cosine.max(0)
                    .div(q.mul(0.5)
                            .add(cosine.add(1).mul(squared))
                            .square()
                            .mul(integral)
                            .mul(2 * Math.PI));
        }

        private double expectedPulledChord(double width) {
            double scale = tailScale(width);
            double sum = 0;
            double total = 0;
            for (int step = 0; step < 12; step++) {
                double share = (step + 0.5) / 12 * 2 / (2 + scale);
                double q = scale * share / (1 - share);
                double weight = shape(q, width) * (q + scale) * (q + scale);
                sum += weight * share;
                total += weight;
            }
            return sum / total;
        }
    },

    /** A bell, as (1 + q / a)^-16, which needs no exponential. The width is the standard deviation in radians. */
    BELL(0.63) {
        @Override
        double shape(double q, double width) {
            double value = 1 / (1 + q / (28 * width * width));
            value *= value;
            value *= value;
            value *= value;
            return value * value;
        }

        @Override
        double integral(double width) {
            double scale = 28 * width * width;
            return Math.PI * scale / 15 * (1 - shape(4, width) * (1 + 4 / scale));
        }

        @Override
        double tailScale(double width) {
            return 2 * width * width;
        }

        @Override
        double pull(double q, double width) {
            return 1;
        }

        @Override
        double refit(double width, double meanPulledChord) {
            return Math.sqrt(meanPulledChord / 2);
        }

        @Override
        Vec3 read(Environment environment, Vec3 axis, Scalar width) {
            return environment.bell(axis, width);
        }

        /** It leaves out that the sphere ends, which costs the widest bell 1%. */
        @Override
        Scalar density(Scalar q, Scalar width) {
            Scalar steepness = width.square().mul(28).reciprocal();
            Scalar base = q.mul(steepness).add(1).reciprocal();
            return base.square().square().square().square().mul(steepness).mul(15 / Math.PI);
        }
    };

    static final double NARROWEST = 1e-4;

    final double widest;

    Profile(double widest) {
        this.widest = widest;
    }

    /** Returns the lobe's height, up to a factor. */
    abstract double shape(double q, double width);

    /** Returns the integral of {@link #shape} over the sphere. */
    abstract double integral(double width);

    /** Returns the mean radiance of an environment under a lobe. */
    abstract Vec3 read(Environment environment, Vec3 axis, Scalar width);

    /** Returns {@link #shape} over its integral, in a program. */
    abstract Scalar density(Scalar q, Scalar width);

    /** Returns the width of a lobe that is blurred by some standard deviation. */
    Scalar widened(Scalar width, Scalar deviation) {
        return width.square().add(deviation.square().mul(2 / tailScale(1))).sqrt();
    }

    /** Returns the a of the density 1 / (q + a)² with which the lobe is sampled. */
    abstract double tailScale(double width);

    /** Returns how much a sample counts toward the axis, by the likelihood's gradient. */
    abstract double pull(double q, double width);

    /** Returns a better width, from the samples' mean of q times its {@link #pull}. */
    abstract double refit(double width, double meanPulledChord);
}
