package dev.lambent.plugin;

import dev.lambent.internal.Authorship;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Tells a check which parameters a plugin reads. */
@API(status = API.Status.EXPERIMENTAL)
public final class ParameterReads {
    private static final ThreadLocal<@Nullable Consumer<Parameter<?>>> LISTENER = new ThreadLocal<>();

    private ParameterReads() {}

    /** Does some work, and reports each parameter that is read on this thread while Lambent is calling a plugin. */
    public static void observe(Plugin plugin, Consumer<Parameter<?>> listener, Runnable work) {
        Consumer<Parameter<?>> outer = LISTENER.get();
        LISTENER.set(parameter -> Authorship.current()
                .filter(author -> author.type().equals(plugin.getClass()))
                .ifPresent(author -> listener.accept(parameter.declared())));
        try {
            work.run();
        } finally {
            LISTENER.set(outer);
        }
    }

    static void note(Parameter<?> parameter) {
        Consumer<Parameter<?>> listener = LISTENER.get();
        if (listener != null) {
            listener.accept(parameter);
        }
    }
}
