package dev.lambent.fit;

import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The GGX facets whose visible normals sample a reflection, beside the cosine. Most highlights are of facets, and one such
 * lobe follows them at every slant and keeps a path's random numbers stratified, which several round lobes do not.
 *
 * @param alphas for each row of the grid's axis, or just one
 */
record FacetFit(List<Double> alphas) {
    /** The greatest mean square of a path's weight over its squared mean, among those that stay above the horizon. */
    private static final double MOST_MOMENT = 1.2;

    private static final double LEAST_ALPHA = 1e-3;
    private static final List<Double> COSINES = List.of(0.95, 0.75, 0.45);
    private static final int TURNS = 6;

    /** Fits the facets, if any will do. */
    record Of(Bases bases, Grid grid) implements Derivation<Optional<FacetFit>> {
        @Override
        public Optional<FacetFit> compute() {
            if (grid.anisotropic() || bases.wraps() || grid.axes().size() > 1) {
                return Optional.empty();
            }
            List<Double> alphas = new ArrayList<>();
            int rows = grid.size(1);
            int poor = 0;
            for (int row = 0; row < rows; row++) {
                double[] parameters = grid.parameters(row * grid.stride(1));
                List<View> views = COSINES.stream()
                        .map(cosine -> View.of(bases, cosine, parameters))
                        .toList();
                double alpha = search(views);
                poor += moment(views, alpha) <= MOST_MOMENT ? 0 : 1;
                alphas.add(alpha);
            }
            // An end of a map's range is often degenerate, and seldom reached.
            return poor <= rows / 4 ? Optional.of(new FacetFit(alphas)) : Optional.empty();
        }
    }

    /** Tries each power of 2, and then halves the step about the best. */
    private static double search(List<View> views) {
        double best = 1;
        for (double alpha = 0.5; alpha > LEAST_ALPHA / 2; alpha /= 2) {
            best = better(views, best, alpha);
        }
        for (double step = Math.sqrt(2); step > 1.02; step = Math.sqrt(step)) {
            best = better(views, better(views, best, best / step), Math.min(1, best * step));
        }
        return best;
    }

    private static double better(List<View> views, double one, double other) {
        return moment(views, other) < moment(views, one) ? other : one;
    }

    private static double moment(List<View> views, double alpha) {
        return views.stream().mapToDouble(view -> view.moment(alpha)).sum() / views.size();
    }

    /** Returns alpha at a point, given its places along the grid's axes. */
    Scalar alpha(List<Scalar> places, Resources resources) {
        Scalar alpha = resources.uniform(alphas.get(0));
        for (int row = 1; row < alphas.size(); row++) {
            Scalar reached = places.get(0).mul(alphas.size() - 1).sub(row - 1).saturate();
            alpha = alpha.add(reached.mul(resources.uniform(alphas.get(row) - alphas.get(row - 1))));
        }
        return alpha;
    }

    private record View(Vector3 eye, Samples samples, List<Integer> above) {
        static View of(Bases bases, double cosine, double[] parameters) {
            Vector3 eye = new Vector3(Math.sqrt(1 - cosine * cosine), 0, cosine);
            Samples samples = new Samples(bases);
            samples.take(eye, parameters, Mixture.matte(Profile.GGX));
            samples.balance();
            samples.take(eye, parameters, Mixture.matte(Profile.GGX));
            return new View(
                    eye,
                    samples,
                    IntStream.range(0, samples.count)
                            .filter(i -> samples.z[i] > 0)
                            .boxed()
                            .toList());
        }

        /** Returns that moment under the best mixture with the cosine, found by expectation-maximisation. */
        double moment(double alpha) {
            double[] facets = chances(i -> facetDensity(i, alpha));
            double[] cosines = chances(i -> samples.z[i]);
            double share = 0.5;
            double moment = 0;
            for (int turn = 0; turn < TURNS && samples.total > 0; turn++) {
                double matte = 0;
                moment = 0;
                for (int i : above) {
                    double mass = samples.mass[i] / samples.total;
                    double chance = share * cosines[i] + (1 - share) * facets[i];
                    matte += mass * share * cosines[i] / chance;
                    moment += mass * mass / chance;
                }
                share = matte;
            }
            return moment;
        }

        private double[] chances(IntToDoubleFunction density) {
            double[] chances = new double[samples.count];
            double sum = 0;
            for (int i : above) {
                chances[i] = density.applyAsDouble(i) * samples.solidAngle[i];
                sum += chances[i];
            }
            for (int i : above) {
                chances[i] /= sum;
            }
            return chances;
        }

        /** The density of a light that visible facets mirror is D of its halfway vector, up to a factor. */
        private double facetDensity(int sample, double alpha) {
            double x = samples.x[sample] + eye.x();
            double y = samples.y[sample];
            double z = samples.z[sample] + eye.z();
            double root = (x * x + y * y + z * z) / (x * x + y * y + alpha * alpha * z * z);
            return root * root;
        }
    }
}
