package dev.lambent.plugin;

import dev.lambent.diagnostics.LambentException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A plugin that runs in turn with others of its kind. A name that no installed plugin has is passed over. */
@API(status = API.Status.STABLE)
public interface Ordered extends Plugin {
    /** Returns the names of those that must run before it. */
    default List<String> after() {
        return List.of();
    }

    /** Returns the names of those that must run after it. */
    default List<String> before() {
        return List.of();
    }

    /**
     * Returns some plugins in an order that they all agree with, and otherwise as they are given.
     *
     * @throws LambentException if there is none
     */
    static <P extends Ordered> List<P> sort(List<P> plugins) {
        List<P> waiting = new ArrayList<>(plugins);
        List<P> sorted = new ArrayList<>();
        while (!waiting.isEmpty()) {
            P next = waiting.stream()
                    .filter(plugin -> waiting.stream()
                            .noneMatch(other -> plugin.after().contains(other.name())
                                    || other.before().contains(plugin.name())))
                    .findFirst()
                    .orElseThrow(() -> new LambentException(
                            "no order suits every " + waiting.get(0).kind().name() + " of "
                                    + waiting.stream().map(Plugin::name).collect(Collectors.joining(", "))));
            waiting.remove(next);
            sorted.add(next);
        }
        return sorted;
    }
}
