package dev.lambent.backend.raytrace.transport;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A cache that keeps what the latest world used, and what the one before it used while that is being built. */
final class Memo<K, V> {
    private Map<K, V> previous = Map.of();
    private Map<K, V> current = new HashMap<>();

    V get(K key, Supplier<V> create) {
        return current.computeIfAbsent(key, unused -> Objects.requireNonNullElseGet(previous.get(key), create));
    }

    /** Starts another world. One that used nothing, such as a hidden frame of an animation, evicts nothing. */
    void advance() {
        if (!current.isEmpty()) {
            previous = current;
            current = new HashMap<>();
        }
    }
}
