package dev.lambent.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Times contenders in turns, frame by frame, so that other load on the machine slows all of them alike. */
final class Race {
    private static final Duration SHORTEST_WARM_UP = Duration.ofSeconds(2);
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(30);
    private static final int WARM_UP_VIEWS = 6;
    private static final int BURST = 4;

    private Race() {}

    /** Returns each contender's median time for a frame, in milliseconds, over one orbit of the camera. */
    static double[] medians(int frames, Contender... contenders) {
        warmUp(contenders);
        double[][] times = new double[contenders.length][frames];
        for (int frame = 0; frame < frames; frame++) {
            for (int i = 0; i < contenders.length; i++) {
                long start = System.nanoTime();
                contenders[i].draw(360.0 * frame / frames);
                times[i][frame] = (System.nanoTime() - start) / 1e6;
            }
        }
        return Arrays.stream(times).mapToDouble(Race::median).toArray();
    }

    /**
     * How many times the frames of one thread come from more threads.
     *
     * @param together when they share each frame
     * @param apart when each draws frames of its own, which is what the machine allows
     */
    record Gains(double together, double apart) {}

    /**
     * Returns medians over rounds of short bursts. Within a burst threads stay awake, as in a stream of frames, and the
     * bursts of a round meet the same load on the machine.
     *
     * @param loners contenders with one thread each, as many as the team has threads
     */
    static Gains gains(int frames, Contender team, List<Contender> loners) {
        loners.forEach(Race::warmUp);
        warmUp(team);
        int rounds = (frames + BURST - 1) / BURST;
        double[] together = new double[rounds];
        double[] apart = new double[rounds];
        ExecutorService threads = Executors.newFixedThreadPool(loners.size());
        try {
            for (int round = 0; round < rounds; round++) {
                double degrees = 360.0 * round / rounds;
                double alone = burstNanos(loners.get(0), degrees);
                together[round] = alone / burstNanos(team, degrees);
                List<CompletableFuture<Double>> bursts = loners.stream()
                        .map(loner -> CompletableFuture.supplyAsync(() -> burstNanos(loner, degrees), threads))
                        .toList();
                apart[round] = bursts.stream()
                        .mapToDouble(burst -> alone / burst.join())
                        .sum();
            }
        } finally {
            threads.shutdown();
        }
        return new Gains(median(together), median(apart));
    }

    private static double burstNanos(Contender contender, double degrees) {
        long start = System.nanoTime();
        for (int frame = 0; frame < BURST; frame++) {
            contender.draw(degrees);
        }
        return System.nanoTime() - start;
    }

    static void warmUp(Contender... contenders) {
        long start = System.nanoTime();
        for (int round = 1; System.nanoTime() - start < LONGEST_WARM_UP.toNanos(); round++) {
            for (Contender contender : contenders) {
                contender.draw(360.0 * round / WARM_UP_VIEWS);
            }
            if (round >= WARM_UP_VIEWS
                    && System.nanoTime() - start >= SHORTEST_WARM_UP.toNanos()
                    && Arrays.stream(contenders).noneMatch(Contender::isWarmingUp)) {
                return;
            }
        }
        System.err.println("warning: vector code was still being prepared when the warm-up ended");
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
