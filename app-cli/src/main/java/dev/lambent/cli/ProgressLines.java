package dev.lambent.cli;

import dev.lambent.diagnostics.Monitor;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Writes a line of progress now and then, for a log or a pipe. Work that ends soon writes none. Thread-safe. */
final class ProgressLines implements Monitor {
    private static final Duration FIRST = Duration.ofSeconds(5);
    private static final Duration BETWEEN = Duration.ofSeconds(10);

    private final PrintStream out;
    private final String label;
    private final LongSupplier nanos;
    private final long start;
    private Duration due = FIRST;

    /** Takes a clock like {@link System#nanoTime}. */
    ProgressLines(PrintStream out, String label, LongSupplier nanos) {
        this.out = out;
        this.label = label;
        this.nanos = nanos;
        start = nanos.getAsLong();
    }

    @Override
    public synchronized void progress(double fraction) {
        Duration spent = Duration.ofNanos(nanos.getAsLong() - start);
        if (spent.compareTo(due) >= 0) {
            due = spent.plus(BETWEEN);
            out.println("lambent: " + label + ": " + (int) (100 * fraction) + "% after " + spent.toSeconds() + " s");
            out.flush();
        }
    }
}
