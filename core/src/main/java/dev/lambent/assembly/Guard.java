package dev.lambent.assembly;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Calls into a plugin, and blames it by name if it fails. */
public final class Guard {
    private Guard() {}

    /** Returns what a call into a plugin returns. */
    public static <T> T call(Plugin plugin, Supplier<T> call) {
        try {
            return requireNonNull(call.get(), "it returned null");
        } catch (LambentException | CancellationException understood) {
            throw understood;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new LambentException(
                    "the " + plugin.kind().name() + " \"" + plugin.name() + "\" (" + Plugins.identify(plugin)
                            + ") failed: " + Plugins.explain(failure),
                    failure);
        }
    }
}
