package dev.lambent.benchmarks;

import java.time.Duration;
import java.util.Arrays;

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
     * Returns how many times as fast the second contender is: the median over pairs of short bursts. Within a burst
     * its threads stay awake, as in a stream of frames, and both bursts of a pair meet the same load on the machine.
     */
    static double speedUp(int frames, Contender first, Contender second) {
        warmUp(first, second);
        double[] ratios = new double[(frames + BURST - 1) / BURST];
        for (int pair = 0; pair < ratios.length; pair++) {
            double degrees = 360.0 * pair / ratios.length;
            ratios[pair] = burstNanos(first, degrees) / burstNanos(second, degrees);
        }
        return median(ratios);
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
