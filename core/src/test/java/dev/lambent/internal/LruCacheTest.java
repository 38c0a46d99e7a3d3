package dev.lambent.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    private final List<String> released = new ArrayList<>();
    private final LruCache<String, String> cache = new LruCache<>(2, released::add);

    @Test
    void releasesWhatWasUsedLongestAgo() {
        assertThat(Stream.of("a", "b", "a", "c", "a").map(key -> cache.get(key, same -> same + "!")))
                .containsExactly("a!", "b!", "a!", "c!", "a!");
        assertThat(released).containsExactly("b!");
    }

    @Test
    void aValueThatCannotBeMadeEvictsNothing() {
        cache.get("a", key -> "first");
        cache.get("b", key -> "second");
        assertThatThrownBy(() -> cache.get("c", key -> key.substring(5))).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(cache.get("a", key -> "again")).isEqualTo("first");
        assertThat(released).isEmpty();
    }
}
