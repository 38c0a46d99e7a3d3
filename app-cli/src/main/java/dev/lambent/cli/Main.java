package dev.lambent.cli;

import dev.lambent.internal.Log;
import java.nio.file.Path;
import java.util.List;

/** Starts the {@code lambent} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals("view")) {
            // The launcher sets it for every command. AWT reads it once, which loading a plugin may bring about.
            System.clearProperty("java.awt.headless");
        }
        System.exit(run(
                new ProcessContext(StandardOutput.open(), System.err, System.getenv(), Path.of("")),
                List.of(arguments)));
    }

    static int run(ProcessContext shell, List<String> arguments) {
        Log.setQuiet(true);
        return new Application(shell, Preloader.begin(arguments)).run(arguments.toArray(String[]::new));
    }
}
