package dev.lambent.cli.view;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one result for as long as what it was made from stays equal. */
final class SingleEntryCache<T> {
    private List<?> inputs = List.of();
    private @Nullable T result;

    T get(List<?> current, Supplier<T> work) {
        if (result == null || !inputs.equals(current)) {
            result = work.get();
            inputs = current;
        }
        return result;
    }
}
