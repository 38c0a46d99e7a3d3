package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Passes each warning on once, however many frames give it. */
final class FirstWarnings implements Diagnostics {
    private final Diagnostics listener;
    private final Set<String> given = ConcurrentHashMap.newKeySet();

    FirstWarnings(Diagnostics listener) {
        this.listener = listener;
    }

    @Override
    public void warn(String message) {
        if (given.add(message)) {
            listener.warn(message);
        }
    }

    @Override
    public void debug(String message) {
        listener.debug(message);
    }
}
