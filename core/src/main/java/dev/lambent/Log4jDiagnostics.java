package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import java.util.ServiceLoader;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.spi.Provider;

/**
 * Sends diagnostics to Log4j, which is not started until there is something to say. Without a provider Log4j would
 * print an error of its own and drop the message, so the JDK's logger stands in.
 */
final class Log4jDiagnostics implements Diagnostics {
    private static final String LOGGER = "dev.lambent";

    @Override
    public void warn(String message) {
        if (Log4j.HAS_PROVIDER) {
            LogManager.getLogger(LOGGER).warn(message);
        } else {
            System.getLogger(LOGGER).log(System.Logger.Level.WARNING, message);
        }
    }

    @Override
    public void debug(String message) {
        if (Log4j.HAS_PROVIDER) {
            LogManager.getLogger(LOGGER).debug(message);
        } else {
            System.getLogger(LOGGER).log(System.Logger.Level.DEBUG, message);
        }
    }

    /** Puts off the search until the first message. */
    private static final class Log4j {
        static final boolean HAS_PROVIDER = ServiceLoader.load(Provider.class, Provider.class.getClassLoader()).stream()
                .findAny()
                .isPresent();
    }
}
