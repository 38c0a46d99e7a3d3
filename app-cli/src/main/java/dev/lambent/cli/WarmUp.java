package dev.lambent.cli;

/**
 * Decides when frame times have stopped improving. Frames go round a few views, so that the code for each is compiled,
 * and whole rounds are compared, so that a cheap view does not pass for progress.
 */
final class WarmUp {
    private static final int VIEWS = 6;
    private static final double SHORTEST_MS = 2_000;
    private static final double LONGEST_MS = 20_000;

    /** The JIT compiler works in bursts; a pause this long is taken for its end. */
    private static final double CALM_MS = 1_000;

    /** A round must take less than this share of the best so far to count as faster. */
    private static final double GAIN = 0.97;

    private int frames;
    private double elapsedMs;
    private double waitedMs;
    private double roundStartMs;
    private double bestRoundMs = Double.POSITIVE_INFINITY;
    private double lastChangeMs;
    private boolean steady;

    /** Returns how far to turn the camera for the next frame, in degrees. */
    double nextAngle() {
        return 360.0 * (frames % VIEWS) / VIEWS;
    }

    /** Records a frame, and whether its backend said that faster code is still to come. */
    void add(double milliseconds, boolean backendIsWarmingUp) {
        frames++;
        elapsedMs += milliseconds;
        if (backendIsWarmingUp) {
            lastChangeMs = elapsedMs;
        }
        if (frames % VIEWS == 0) {
            double roundMs = elapsedMs - roundStartMs;
            if (roundMs < GAIN * bestRoundMs) {
                bestRoundMs = roundMs;
                lastChangeMs = elapsedMs;
            }
            roundStartMs = elapsedMs;
            steady = elapsedMs >= SHORTEST_MS && elapsedMs - lastChangeMs >= CALM_MS;
        }
    }

    /** Records a time without frames, which counts only toward the limit. */
    void addWait(double milliseconds) {
        waitedMs += milliseconds;
    }

    boolean isSteady() {
        return steady;
    }

    boolean isOver() {
        return steady || elapsedMs + waitedMs >= LONGEST_MS;
    }

    int frames() {
        return frames;
    }
}
