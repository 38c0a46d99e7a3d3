package dev.lambent.cli;

import dev.lambent.internal.Log;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a command inherits from whoever started it.
 *
 * @param out where results go
 * @param err where errors go
 * @param variables the environment variables
 * @param folder what relative paths start from
 */
record ProcessContext(PrintStream out, PrintStream err, Map<String, String> variables, Path folder) {
    /** Writes past Log4j, which could not start once memory has run out. */
    void report(String error) {
        err.println("lambent: error: " + Log.printable(FailureMessages.withLauncherAdvice(error)));
    }
}
