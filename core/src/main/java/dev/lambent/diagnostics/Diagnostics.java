package dev.lambent.diagnostics;

import org.apiguardian.api.API;

/** Receives what is worth telling but is no reason to stop. By default it goes to Log4j. Must be thread-safe. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Diagnostics {
    /** Reports a guess that was made, or something asked for that will not show in the picture. */
    void warn(String message);

    /** Reports detail that helps to find a fault. */
    default void debug(String message) {}
}
