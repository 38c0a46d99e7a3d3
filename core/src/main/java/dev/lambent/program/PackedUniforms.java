package dev.lambent.program;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Uniforms in an array, with the place of each name in a map that many share. */
final class PackedUniforms extends AbstractMap<String, Float> {
    private final Map<String, Integer> places;
    private final float[] values;

    PackedUniforms(Map<String, Integer> places, float[] values) {
        this.places = places;
        this.values = values;
    }

    @Override
    public @Nullable Float get(@Nullable Object name) {
        Integer place = places.get(name);
        return place == null ? null : values[place];
    }

    @Override
    public Set<Map.Entry<String, Float>> entrySet() {
        return places.entrySet().stream()
                .map(place -> Map.entry(place.getKey(), values[place.getValue()]))
                .collect(Collectors.toSet());
    }
}
