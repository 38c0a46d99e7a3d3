package dev.lambent.backend.opengl;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Keeps the values that were used most recently, and releases the others. */
final class BoundedCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final Function<K, V> create;
    private final Consumer<V> release;

    BoundedCache(int capacity, Function<K, V> create, Consumer<V> release) {
        this.capacity = capacity;
        this.create = create;
        this.release = release;
    }

    V get(K key) {
        V value = values.get(key);
        if (value == null) {
            if (values.size() == capacity) {
                Iterator<V> eldest = values.values().iterator();
                release.accept(eldest.next());
                eldest.remove();
            }
            value = create.apply(key);
            values.put(key, value);
        }
        return value;
    }
}
