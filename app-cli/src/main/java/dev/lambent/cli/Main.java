package dev.lambent.cli;

import java.nio.file.Path;
import java.util.List;

/** Starts the {@code lambent} command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        Shell shell = new Shell(System.out, System.err, System.getenv(), Path.of(""));
        System.exit(new Application(shell, HeadStart.begin(List.of(arguments))).run(arguments));
    }
}
