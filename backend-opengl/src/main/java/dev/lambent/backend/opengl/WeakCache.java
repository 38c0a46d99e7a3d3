package dev.lambent.backend.opengl;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/** The names of OpenGL objects, each kept for as long as the Java object that it copies. */
final class WeakCache<K> {
    private final Map<K, Integer> names = new WeakHashMap<>();
    private final Map<Reference<? extends K>, Integer> watched = new HashMap<>();
    private final ReferenceQueue<K> collected = new ReferenceQueue<>();
    private final ToIntFunction<K> create;
    private final IntConsumer delete;

    WeakCache(ToIntFunction<K> create, IntConsumer delete) {
        this.create = create;
        this.delete = delete;
    }

    int get(K key) {
        Integer name = names.get(key);
        if (name == null) {
            name = create.applyAsInt(key);
            names.put(key, name);
            watched.put(new WeakReference<>(key, collected), name);
        }
        return name;
    }

    /** Deletes the objects whose keys have been collected. */
    void sweep() {
        for (Reference<? extends K> key = collected.poll(); key != null; key = collected.poll()) {
            delete.accept(Objects.requireNonNull(watched.remove(key)));
        }
    }
}
