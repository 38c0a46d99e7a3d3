package dev.lambent.fitting;

import dev.lambent.settings.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Looks for the best of an objective's minima. Many seeded starts take a few steps on a few samples, and only the leaders
 * go on with more. In later generations, half start from the best so far, with some parameters drawn anew.
 */
final class Search {
    private static final int STARTS = 16;
    /** The most generations that are added after a near miss. */
    private static final int PERSISTENCE = 16;
    /** A mean square that no other minimum could improve on visibly. */
    private static final double GOOD_ENOUGH = 1e-7;

    private final List<List<Range>> parameters;
    private final int samples;
    private final Supplier<Objective> objectives;
    private final Queue<Objective> idle = new ConcurrentLinkedQueue<>();
    private final Random random = new Random(0);
    private final double[] defaults;
    private LevenbergMarquardt best;

    /** Takes the ranges of each parameter's numbers. */
    Search(List<List<Range>> parameters, int samples, Supplier<Objective> objectives) {
        this.parameters = parameters;
        this.samples = samples;
        this.objectives = objectives;
        defaults = parameters.stream()
                .flatMap(List::stream)
                .mapToDouble(Range::start)
                .toArray();
        best = new LevenbergMarquardt(defaults);
    }

    /** Runs some more generations, unless the fit is exact. Results do not depend on the number of threads. */
    void advance(int generations) {
        for (int round = 0; round < generations && !isExact(); round++) {
            LevenbergMarquardt rival = generation();
            best = rival.cost < best.cost ? rival : best;
        }
    }

    boolean isExact() {
        return best.cost <= GOOD_ENOUGH;
    }

    /** Measured data is seldom matched this well, so the target is likely of this model, and has a better minimum. */
    private boolean isNearMiss() {
        return error() > 0.002 && error() < 0.08;
    }

    /** Returns the least error so far, on the first samples. */
    double error() {
        return Math.sqrt(best.cost);
    }

    /** Returns the coordinates of the best minimum, refined on all samples. */
    double[] finish() {
        for (int round = 0; round < PERSISTENCE && isNearMiss(); round++) {
            advance(1);
            leaders(List.of(best), 1024, 30, 1);
        }
        return leaders(List.of(best), samples, 20, 1).get(0).point;
    }

    /** The best so far takes no part, since it would crowd out starts that need more steps to pass it. */
    private LevenbergMarquardt generation() {
        List<LevenbergMarquardt> field = new ArrayList<>();
        boolean first = !Double.isFinite(best.cost);
        for (int i = 0; i < STARTS; i++) {
            boolean fresh = first || i % 2 == 0;
            field.add(new LevenbergMarquardt(
                    fresh ? varied(defaults, first && i == 0 ? 0 : 0.6) : varied(best.point, 0.3)));
        }
        return leaders(leaders(leaders(field, 256, 8, 4), 256, 20, 2), 1024, 12, 1)
                .get(0);
    }

    private double[] varied(double[] parent, double redrawn) {
        double[] point = parent.clone();
        int index = 0;
        for (List<Range> parameter : parameters) {
            boolean anew = random.nextDouble() < redrawn;
            for (Range range : parameter) {
                point[index] = anew ? range.random(random) : point[index];
                index++;
            }
        }
        return point;
    }

    private List<LevenbergMarquardt> leaders(List<LevenbergMarquardt> field, int mostSamples, int steps, int kept) {
        Parallel.forEach(field.size(), index -> {
            Objective objective = Objects.requireNonNullElseGet(idle.poll(), objectives);
            field.get(index).descend(objective, Math.min(samples, mostSamples), steps);
            idle.add(objective);
        });
        return field.stream()
                .sorted(Comparator.comparingDouble(descent -> descent.cost))
                .limit(kept)
                .toList();
    }
}
