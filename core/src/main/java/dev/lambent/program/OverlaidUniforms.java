package dev.lambent.program;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some uniforms over others, which many share and none copies. */
final class OverlaidUniforms extends AbstractMap<String, Float> {
    private final Map<String, Float> under;
    private final Map<String, Float> over;

    OverlaidUniforms(Map<String, Float> under, Map<String, Float> over) {
        this.under = under;
        this.over = over;
    }

    @Override
    public @Nullable Float get(@Nullable Object name) {
        Float value = over.get(name);
        return value == null ? under.get(name) : value;
    }

    @Override
    public Set<Map.Entry<String, Float>> entrySet() {
        Map<String, Float> all = new HashMap<>(under);
        all.putAll(over);
        return all.entrySet();
    }
}
