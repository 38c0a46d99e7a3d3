package dev.lambent.cli;

import java.util.List;

/**
 * The statistics of some frames.
 *
 * @param milliseconds the time of each, shortest first; at least one
 */
record FrameTimes(List<Double> milliseconds) {
    FrameTimes {
        milliseconds = milliseconds.stream().sorted().toList();
    }

    int count() {
        return milliseconds.size();
    }

    double min() {
        return milliseconds.get(0);
    }

    double max() {
        return milliseconds.get(count() - 1);
    }

    double median() {
        return (milliseconds.get((count() - 1) / 2) + milliseconds.get(count() / 2)) / 2;
    }

    double mean() {
        return milliseconds.stream().mapToDouble(Double::doubleValue).sum() / count();
    }
}
