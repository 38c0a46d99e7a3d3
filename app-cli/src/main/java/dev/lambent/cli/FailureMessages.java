package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Names;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns an exception into one message for the user. */
final class FailureMessages {
    /** An exception's chain of causes can form a cycle, so the walk is bounded. */
    private static final int DEEPEST_CAUSE = 16;

    private static final String HOW_TO_GROW_HEAP =
            ", as in JAVA_OPTS=-Xmx" + ((Runtime.getRuntime().maxMemory() >> 29) + 1) + "g";

    private FailureMessages() {}

    /** Returns the message for a command that failed. Worker threads and Guice wrap the failure that matters. */
    static String describe(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof LambentException) {
                return withLauncherAdvice(String.valueOf(cause.getMessage()));
            }
            if (cause instanceof OutOfMemoryError) {
                return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB; allow more"
                        + HOW_TO_GROW_HEAP;
            }
        }
        return "unexpected " + failure.toString().lines().findFirst().orElse("")
                + "; this is a bug in Lambent or a plugin, and --verbose shows where";
    }

    /** Core's message names Java's option, which the launcher does not take as an argument. */
    static String withLauncherAdvice(String message) {
        return message.contains("option -Xmx") && !message.contains("JAVA_OPTS") ? message + HOW_TO_GROW_HEAP : message;
    }

    /** Returns the message for a command line that makes no sense. */
    static String describeUsage(ParameterException misuse) {
        if (!(misuse instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return String.valueOf(misuse.getMessage());
        }
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String word = unmatched.getUnmatched().get(0);
        if (unmatched.isUnknownOption()) {
            String flag = word.split("=", 2)[0];
            List<String> known =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return "unknown option \"" + flag + "\"; " + Names.suggest(flag, known);
        }
        return command.subcommands().isEmpty()
                ? "unexpected argument \"" + word + "\""
                : "unknown command \"" + word + "\"; "
                        + Names.suggest(word, command.subcommands().keySet());
    }
}
