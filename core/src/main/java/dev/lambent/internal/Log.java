package dev.lambent.internal;

import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.spi.Provider;

/**
 * A Log4j logger that is not looked up until there is something to say, as Log4j takes longer to start than a small picture
 * does. Without a provider Log4j would print an error of its own and drop the message, so the JDK's logger stands in.
 */
public final class Log {
    private static volatile boolean quiet;

    private final String name;

    private Log(String name) {
        this.name = name;
    }

    /** Returns the logger of a class. */
    public static Log of(Class<?> type) {
        return new Log(type.getName());
    }

    /** Returns the logger of a name. */
    public static Log named(String name) {
        return new Log(name);
    }

    /** Drops all but warnings without asking Log4j, for a program that knows it will show no more. It holds for the process. */
    public static void setQuiet(boolean dropped) {
        quiet = dropped;
    }

    /** Reports a guess, or something that will not show in the picture. */
    public void warn(String message) {
        log(System.Logger.Level.WARNING, () -> message);
    }

    /** Reports what is good to know. */
    public void info(String message) {
        if (!quiet) {
            log(System.Logger.Level.INFO, () -> message);
        }
    }

    /** Reports detail that helps to follow a render. The message is made only if it is wanted. */
    public void debug(Supplier<String> message) {
        if (!quiet) {
            log(System.Logger.Level.DEBUG, message);
        }
    }

    /** Returns the result of some work, and reports as detail how long it took. */
    public <T> T timed(Supplier<String> what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        long nanos = System.nanoTime() - start;
        debug(() -> String.format(Locale.ROOT, "%s in %.1f ms", what.get(), nanos / 1e6));
        return result;
    }

    /** Replaces control characters: messages quote files, whose bytes must not drive a terminal. */
    public static String printable(String message) {
        return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    private void log(System.Logger.Level level, Supplier<String> message) {
        if (Log4j.HAS_PROVIDER) {
            Log4j.log(name, level, message);
        } else {
            System.getLogger(name).log(level, () -> printable(message.get()));
        }
    }

    /** Puts off loading Log4j until the first message. */
    private static final class Log4j {
        static final boolean HAS_PROVIDER = ServiceLoader.load(Provider.class, Provider.class.getClassLoader()).stream()
                .findAny()
                .isPresent();

        static {
            // A thread that asked while another was still configuring Log4j would lose its message.
            if (HAS_PROVIDER) {
                LogManager.getContext(false);
            }
        }

        static void log(String name, System.Logger.Level level, Supplier<String> message) {
            Level own = level == System.Logger.Level.WARNING ? Level.WARN : Level.valueOf(level.name());
            Logger logger = LogManager.getLogger(name);
            if (logger.isEnabled(own)) {
                logger.log(own, printable(message.get()));
            }
        }
    }
}
