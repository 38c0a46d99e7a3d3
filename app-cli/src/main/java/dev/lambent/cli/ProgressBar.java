package dev.lambent.cli;

import dev.lambent.diagnostics.Monitor;
import java.io.Console;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Shows progress on one line of a terminal, which it clears when it is closed. Thread-safe. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintStream out;
    private final String label;
    private int percent = -1;
    private int length;

    ProgressBar(PrintStream out, String label) {
        this.out = out;
        this.label = label;
    }

    /** Returns a bar on standard error, which stays silent unless a person is at the terminal. */
    static ProgressBar of(Invocation invocation, String label) {
        ProcessContext shell = invocation.shell();
        return new ProgressBar(
                isWatched(invocation)
                        ? shell.err()
                        : new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                label);
    }

    /** Returns whether a person is at a terminal that can redraw a line. */
    static boolean isWatched(Invocation invocation) {
        return Optional.ofNullable(System.console())
                        .filter(ProgressBar::isTerminal)
                        .isPresent()
                && !"dumb".equals(invocation.shell().variables().get("TERM"));
    }

    /** Before Java 22 only a terminal had a console, and there was no need to ask. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public synchronized void progress(double fraction) {
        int reached = (int) (100 * Math.min(1, fraction));
        if (reached > percent) {
            percent = reached;
            int filled = percent * WIDTH / 100;
            String line = label + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "%";
            length = line.length();
            // With the cursor at the start, a warning replaces the bar instead of following it.
            out.print(line + "\r");
            out.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (length > 0) {
            out.print(" ".repeat(length) + "\r");
            out.flush();
        }
    }
}
