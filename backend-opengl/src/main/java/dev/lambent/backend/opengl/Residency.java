package dev.lambent.backend.opengl;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Keeps OpenGL's copies of Java objects, which compare by identity. A copy is deleted once its source has been collected. The
 * collector does not feel the driver's memory and may take for ever, so copies that recent frames have not used go too.
 */
final class Residency {
    /** Idle copies are kept up to this size, for a program that goes back and forth between scenes. */
    static final long IDLE_BYTES = 64L << 20;

    /** A copy is idle once this many frames in a row have not used it. */
    static final int IDLE_FRAMES = 2;

    /** About what the driver spends on an object, however small. */
    private static final long OVERHEAD_BYTES = 1024;

    private final Map<Object, Reference<Object>> references = new WeakHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** The least recently used comes first. */
    private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private long frame;

    /**
     * An object in the driver.
     *
     * @param name OpenGL's name of it
     * @param bytes its size
     * @param delete frees it
     */
    record Copy(int name, long bytes, Runnable delete) {}

    private record Key(Object form, List<Reference<Object>> sources) {}

    private static final class Entry {
        final Copy copy;
        long lastFrame;

        Entry(Copy copy) {
            this.copy = copy;
        }
    }

    /** Returns the name of the copy of some sources. The form compares by value, and tells apart copies of the same ones. */
    int get(Object form, List<?> sources, Supplier<Copy> upload) {
        List<Reference<Object>> watched = new ArrayList<>(sources.size());
        for (Object source : sources) {
            watched.add(references.computeIfAbsent(source, key -> new WeakReference<>(key, collected)));
        }
        Entry entry = entries.computeIfAbsent(new Key(form, watched), key -> new Entry(upload.get()));
        entry.lastFrame = frame;
        return entry.copy.name();
    }

    /** Deletes the copies of what has been collected. */
    void sweep() {
        boolean any = false;
        while (collected.poll() != null) {
            any = true;
        }
        for (var each = entries.entrySet().iterator(); any && each.hasNext(); ) {
            Map.Entry<Key, Entry> entry = each.next();
            if (entry.getKey().sources().stream().anyMatch(source -> source.refersTo(null))) {
                entry.getValue().copy.delete().run();
                each.remove();
            }
        }
    }

    /** Deletes the oldest idle copies, until the rest are few enough. */
    void startFrame() {
        frame++;
        long idle = entries.values().stream()
                .takeWhile(entry -> entry.lastFrame < frame - IDLE_FRAMES)
                .mapToLong(entry -> entry.copy.bytes() + OVERHEAD_BYTES)
                .sum();
        for (Iterator<Entry> oldest = entries.values().iterator(); idle > IDLE_BYTES; oldest.remove()) {
            Copy copy = oldest.next().copy;
            copy.delete().run();
            idle -= copy.bytes() + OVERHEAD_BYTES;
        }
    }
}
