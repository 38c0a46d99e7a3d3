package dev.lambent.cli;

import dev.lambent.plugin.Plugins;
import java.nio.file.Path;

/** Starts the {@code lambent} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        Shell shell = new Shell(System.out, System.err, System.getenv(), Path.of(""));
        System.exit(new Application(shell, Plugins::discover).run(arguments));
    }
}
