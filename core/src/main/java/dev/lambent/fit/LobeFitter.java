package dev.lambent.fit;

import dev.lambent.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits every cell of a grid. Each starts from its neighbours' lobes, so that the lobes of one index can be interpolated. */
final class LobeFitter {
    /** Each costs three texture reads for every pixel. */
    static final int MOST_LOBES = 7;

    /** Lobes beyond these are added only against an error that would show. */
    private static final int USUAL_LOBES = 5;

    private static final double VISIBLE_ERROR = 0.04;

    /** No lobe is added once this little of the light is in the wrong place. */
    private static final double GOOD_ERROR = 0.05;

    private static final int FEW_CELLS = 20;

    private static final int FIRST_TURNS = 8;
    private static final int LATER_TURNS = 5;

    private final Grid grid;
    private final Samples samples;
    private final Samples finer;
    private final boolean hasSteps;
    private final Mixture[] fitted;

    /** By lobe, whether it follows the eye rather than the mirror direction. */
    private boolean[] followsEye = {};

    LobeFitter(Bases bases, Grid grid) {
        this.grid = grid;
        samples = new Samples(bases);
        finer = samples.finer();
        hasSteps = Steps.areIn(bases, grid);
        fitted = new Mixture[grid.cells()];
    }

    LobeTable fit() {
        int start = grid.start();
        Mixture first = first(start);
        Vector3 view = grid.view(start);
        followsEye = new boolean[first.size()];
        for (int lobe = 0; lobe < first.size(); lobe++) {
            followsEye[lobe] = first.axis(lobe).dot(view) > 0.8;
        }
        LobeTable.Builder table = new LobeTable.Builder(grid, first, samples.masses.length);
        List<Integer> order = IntStream.range(0, fitted.length)
                .boxed()
                .sorted(Comparator.comparingInt(cell -> distance(cell, start)))
                .toList();
        for (int cell : order) {
            List<Integer> neighbours = neighbours(cell, start);
            Mixture lobes = cell == start ? first : carried(neighbours, grid.view(cell));
            // Another value of a parameter may change the lobes so much that the first samples miss them.
            boolean leaps = neighbours.stream()
                    .noneMatch(other -> Arrays.equals(grid.parameters(other), grid.parameters(cell)));
            for (int round = leaps ? 3 : 1; round > 0; round--) {
                samples.take(grid.view(cell), grid.parameters(cell), lobes);
                lobes.improve(samples, LATER_TURNS);
            }
            fitted[cell] = lobes;
            // Where lobes fit badly, as at grazing angles, their samples measure the albedo badly too.
            if (grid.cells() <= FEW_CELLS && lobes.error(samples) > 2 * GOOD_ERROR) {
                finer.take(grid.view(cell), grid.parameters(cell), lobes);
                lobes.improve(finer, 0);
                table.add(cell, lobes, finer);
            } else {
                table.add(cell, lobes, samples);
            }
        }
        return table.build(errorBetweenRows(start), hasSteps);
    }

    /** Returns the worst of the parameters' mean errors halfway between their rows, where lobes are interpolated. */
    private double errorBetweenRows(int start) {
        double worst = 0;
        for (int dimension = grid.dimensions() - grid.axes().size(); dimension < grid.dimensions(); dimension++) {
            int stride = grid.stride(dimension);
            double sum = 0;
            for (int row = 1; row < Axis.ROWS; row++) {
                int cell = start + (row - grid.index(start, dimension)) * stride;
                Mixture between = carried(List.of(cell - stride, cell), grid.view(cell));
                samples.take(grid.view(cell), grid.parametersBefore(cell, dimension), between);
                between.improve(samples, 0);
                sum += between.visibleError(samples);
            }
            worst = Math.max(worst, sum / (Axis.ROWS - 1));
        }
        return worst;
    }

    private int distance(int cell, int other) {
        return IntStream.range(0, grid.dimensions())
                .map(dimension -> Math.abs(grid.index(cell, dimension) - grid.index(other, dimension)))
                .sum();
    }

    /** Returns the cells next to one that are nearer to the start: those with its parameters, if there are any. */
    private List<Integer> neighbours(int cell, int start) {
        List<Integer> found = new ArrayList<>();
        for (int dimension = 0; dimension < grid.dimensions(); dimension++) {
            int step = Integer.signum(grid.index(start, dimension) - grid.index(cell, dimension));
            if (step != 0
                    && (found.isEmpty()
                            || dimension < grid.dimensions() - grid.axes().size())) {
                found.add(cell + step * grid.stride(dimension));
            }
        }
        return found;
    }

    /** Returns the better of the two profiles' fits. A bell must be clearly better, as it needs a second blurred panorama. */
    private Mixture first(int cell) {
        samples.take(grid.view(cell), grid.parameters(cell), Mixture.matte(Profile.GGX));
        samples.balance();
        Mixture tailed = grow(Profile.GGX, cell);
        double error = tailed.error(samples);
        if (error <= GOOD_ERROR) {
            return tailed;
        }
        Mixture bell = grow(Profile.BELL, cell);
        return bell.error(samples) < 0.9 * error ? bell : tailed;
    }

    private Mixture grow(Profile profile, int cell) {
        // Other values of a mapped parameter may need more lobes than this one.
        double enough = grid.axes().isEmpty() ? GOOD_ERROR : GOOD_ERROR / 2;
        Mixture best = Mixture.matte(profile);
        while (true) {
            samples.take(grid.view(cell), grid.parameters(cell), best);
            best.improve(samples, FIRST_TURNS);
            if (best.size() == MOST_LOBES
                    || (best.size() > 0 && best.error(samples) <= enough)
                    || (best.size() >= USUAL_LOBES && best.visibleError(samples) <= VISIBLE_ERROR)
                    || samples.total == 0) {
                return best;
            }
            List<Mixture> candidates = best.grown(samples);
            candidates.forEach(candidate -> candidate.improve(samples, FIRST_TURNS));
            best = Collections.min(candidates, Comparator.comparingDouble(candidate -> candidate.error(samples)));
        }
    }

    /** Returns the mean of some cells' lobes, as they would lie for another view. */
    private Mixture carried(List<Integer> cells, Vector3 view) {
        Mixture any = fitted[cells.get(0)];
        Vector3[] axes = new Vector3[any.size()];
        Arrays.fill(axes, Vector3.ZERO);
        double[] widths = new double[any.size()];
        double[] shares = new double[any.size() + 1];
        for (int cell : cells) {
            Mixture lobes = fitted[cell];
            Vector3 from = grid.view(cell);
            for (int lobe = 0; lobe < axes.length; lobe++) {
                Vector3 halfway = lobes.axis(lobe).add(from).normalize();
                axes[lobe] = axes[lobe].add(
                        followsEye[lobe]
                                ? lobes.axis(lobe).add(view).sub(from)
                                : halfway.mul(2 * halfway.dot(view)).sub(view));
                widths[lobe] += lobes.width(lobe) / cells.size();
            }
            for (int part = 0; part < shares.length; part++) {
                shares[part] += lobes.share(part) / cells.size();
            }
        }
        return new Mixture(any.profile, Stream.of(axes).map(Vector3::normalize).toList(), widths, shares);
    }
}
