package dev.lambent.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps the values that were used most recently, such as a backend's compiled programs. Thread-safe. Guava's cache would
 * do, but loading its classes delays the first picture.
 *
 * @param <K> the keys
 * @param <V> the values
 */
public final class LruCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final Consumer<V> release;

    /** Creates a cache of values that need no releasing. */
    public LruCache(int capacity) {
        this(capacity, value -> {});
    }

    /** Creates a cache that hands each value that it evicts to a consumer, on the thread that caused that. */
    public LruCache(int capacity, Consumer<V> release) {
        this.capacity = capacity;
        this.release = release;
    }

    /** Returns the value of a key, creating it if there is none. If that throws, the cache is unchanged. */
    public synchronized V get(K key, Function<K, V> create) {
        V value = values.computeIfAbsent(key, create);
        if (values.size() > capacity) {
            Iterator<V> eldest = values.values().iterator();
            release.accept(eldest.next());
            eldest.remove();
        }
        return value;
    }
}
