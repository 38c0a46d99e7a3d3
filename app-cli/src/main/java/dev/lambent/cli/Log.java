package dev.lambent.cli;

import dev.lambent.diagnostics.Diagnostics;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Sends diagnostics to Log4j, which is slow to start and so is left alone until there is something to say. */
final class Log implements Diagnostics {
    private final boolean verbose;

    Log(boolean verbose) {
        this.verbose = verbose;
    }

    @Override
    public void warn(String message) {
        Lazy.LOGGER.warn(printable(message));
    }

    @Override
    public void debug(String message) {
        if (verbose) {
            Lazy.LOGGER.debug(printable(message));
        }
    }

    /** Replaces control characters: messages quote files, whose bytes must not drive the terminal. */
    static String printable(String message) {
        return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    private static final class Lazy {
        static final Logger LOGGER = LogManager.getLogger(Log.class);
    }
}
