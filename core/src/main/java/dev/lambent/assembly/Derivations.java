package dev.lambent.assembly;

import dev.lambent.plugin.Derivation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the results of costly work while scenes keep using them. Thread-safe. */
public final class Derivations {
    /** A result is dropped once this many scenes in a row have not asked for it. */
    private static final int SCENES_KEPT = 2;

    private final Map<Derivation<?>, Entry<?>> entries = new HashMap<>();
    private long scene;

    private static final class Entry<T> {
        private final Derivation<T> work;
        private @Nullable T result;
        long lastUsed;

        Entry(Derivation<T> work) {
            this.work = work;
        }

        synchronized T get() {
            if (result == null) {
                result = work.compute();
            }
            return result;
        }
    }

    /** Notes that another scene begins. */
    public synchronized void nextScene() {
        scene++;
        entries.values().removeIf(entry -> scene - entry.lastUsed > SCENES_KEPT);
    }

    /** Returns a result, computing it if it is not kept. */
    public <T> T get(Derivation<T> work) {
        return entry(work).get();
    }

    @SuppressWarnings("unchecked") // Equal derivations have one type.
    private synchronized <T> Entry<T> entry(Derivation<T> work) {
        Entry<?> entry = entries.computeIfAbsent(work, Entry::new);
        entry.lastUsed = scene;
        return (Entry<T>) entry;
    }
}
