package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import org.apache.logging.log4j.LogManager;

/** Sends diagnostics to Log4j, which is not started until there is something to say. */
final class Log4jDiagnostics implements Diagnostics {
    private static final String LOGGER = "dev.lambent";

    @Override
    public void warn(String message) {
        LogManager.getLogger(LOGGER).warn(message);
    }

    @Override
    public void debug(String message) {
        LogManager.getLogger(LOGGER).debug(message);
    }
}
