package dev.lambent.assembly;

import dev.lambent.plugin.Derivation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the results of costly work while frames keep using them, or using what was made from them. Thread-safe. */
public final class Derivations {
    /** A result is dropped once this many frames in a row have not used it. */
    private static final int FRAMES_KEPT = 2;

    /** The entry that a thread is computing. */
    private static final ThreadLocal<@Nullable Entry<?>> COMPUTING = new ThreadLocal<>();

    private final Map<Derivation<?>, Entry<?>> entries = new HashMap<>();
    private long frame;

    private static final class Entry<T> {
        private final Derivation<T> work;
        private volatile @Nullable T result;

        /** What computing it asked for. */
        final List<Entry<?>> parts = new ArrayList<>(0);

        long lastUsed = -1;

        Entry(Derivation<T> work) {
            this.work = work;
        }

        synchronized T get() {
            T known = result;
            if (known == null) {
                Entry<?> outer = COMPUTING.get();
                COMPUTING.set(this);
                try {
                    known = work.compute();
                    result = known;
                } finally {
                    COMPUTING.set(outer);
                }
            }
            return known;
        }

        void use(long frame) {
            if (lastUsed != frame) {
                lastUsed = frame;
                for (Entry<?> part : parts) {
                    part.use(frame);
                }
            }
        }
    }

    /** Notes that another frame begins. */
    public synchronized void nextFrame() {
        frame++;
        entries.values().removeIf(entry -> frame - entry.lastUsed > FRAMES_KEPT);
    }

    /** Returns a result, computing it if it is not kept. */
    public <T> T get(Derivation<T> work) {
        return entry(work).get();
    }

    /** Does the same for a result so large that, if it is new, others of its class are dropped first. */
    public <T> T getAlone(Derivation<T> work) {
        synchronized (this) {
            if (!entries.containsKey(work)) {
                entries.keySet().removeIf(work.getClass()::isInstance);
            }
        }
        return get(work);
    }

    @SuppressWarnings("unchecked") // Equal derivations have one type.
    private synchronized <T> Entry<T> entry(Derivation<T> work) {
        Entry<?> entry = entries.computeIfAbsent(work, Entry::new);
        entry.use(frame);
        Entry<?> whole = COMPUTING.get();
        if (whole != null) {
            whole.parts.add(entry);
        }
        return (Entry<T>) entry;
    }
}
