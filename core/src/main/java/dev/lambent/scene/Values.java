package dev.lambent.scene;

import dev.lambent.diagnostics.Origin;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Named values, each with the place that gave it. Immutable; equal when names and values are. */
@API(status = API.Status.STABLE)
public final class Values {
    /** Holds nothing. */
    public static final Values NONE = at(Origin.NONE);

    private final Origin origin;
    private final Map<String, Value> values;
    private final Map<String, Origin> origins;

    /** 0 until it is first asked for. Materials are looked up in caches for every frame. */
    private int hash;

    private Values(Origin origin, Map<String, Value> values, Map<String, Origin> origins) {
        this.origin = origin;
        this.values = values;
        this.origins = origins;
    }

    /** Returns an empty set that begins at a place. */
    public static Values at(Origin origin) {
        return new Values(origin, Map.of(), Map.of());
    }

    /** Returns these values with one more, or one replaced. */
    public Values with(String name, Value value, Origin place) {
        Values result = without(name);
        result.values.put(name, value);
        result.origins.put(name, place);
        return result;
    }

    /** Returns these values less one. */
    public Values without(String name) {
        Values result = new Values(origin, new LinkedHashMap<>(values), new HashMap<>(origins));
        result.values.remove(name);
        result.origins.remove(name);
        return result;
    }

    /** Returns the names, in the order in which they were set. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** Returns the value of a name. */
    public Optional<Value> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Returns where the set begins. */
    public Origin origin() {
        return origin;
    }

    /** Returns where a name was set, or else where the set begins. */
    public Origin origin(String name) {
        return origins.getOrDefault(name, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Values set && values.equals(set.values));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = values.hashCode();
            hash = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
