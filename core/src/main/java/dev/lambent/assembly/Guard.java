package dev.lambent.assembly;

import static java.util.Objects.requireNonNull;

import dev.lambent.backend.Backend;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Authorship;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Calls into a plugin, and blames it by name if it fails. */
public final class Guard {
    private Guard() {}

    /** Returns what a call into a plugin returns. */
    public static <T> T call(Plugin plugin, Supplier<T> call) {
        try {
            // What a backend has Lambent assemble is not the backend's arithmetic.
            Authorship.Author author = plugin instanceof Backend
                    ? null
                    : Authorship.Author.of(plugin.kind().name(), plugin.name(), plugin.getClass());
            return requireNonNull(Authorship.as(author, call), "it returned null");
        } catch (LambentException | CancellationException understood) {
            throw understood;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw new LambentException(
                    "the " + plugin.kind().name() + " \"" + plugin.name() + "\" (" + Plugins.identify(plugin)
                            + line(plugin, failure) + ") failed: " + Plugins.explain(failure),
                    failure);
        }
    }

    /** Returns the deepest line of the plugin's own class that was running, if there is one. */
    private static String line(Plugin plugin, Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .filter(frame -> frame.getClassName().equals(plugin.getClass().getName()) && frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> ", line " + frame.getLineNumber())
                .orElse("");
    }
}
