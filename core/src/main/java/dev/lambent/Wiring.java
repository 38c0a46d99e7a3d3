package dev.lambent;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.files.ModelReaders;
import dev.lambent.frame.FramePipeline;
import dev.lambent.internal.Log;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Has Guice wire a builder's renderer. */
final class Wiring {
    private static final Log LOG = Log.of(Wiring.class);

    private Wiring() {}

    /**
     * Returns a renderer. Guice takes a tenth of a second to start, so where neither a module nor an injection can change how
     * files are read, it starts on a thread of its own and only drawing waits for it.
     */
    static Renderer renderer(Plugins found, Settings settings, Diagnostics diagnostics, List<Module> modules) {
        Plugins plugins = LambentModule.withFolder(found, settings);
        Settings rest = settings.without(RenderSettings.PLUGINS.name());
        if (!modules.isEmpty() || plugins.all().stream().anyMatch(Injection::isWantedBy)) {
            return get(
                    Renderer.class,
                    Modules.override(new LambentModule(() -> plugins, rest, diagnostics))
                            .with(modules));
        }
        CompletableFuture<FramePipeline> pipeline = CompletableFuture.supplyAsync(
                () -> get(FramePipeline.class, new LambentModule(() -> plugins, rest, diagnostics)),
                Wiring::inBackground);
        return new Renderer(new RendererBase(plugins, rest, diagnostics, new ModelReaders()), pipeline);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "lambent-wiring");
        thread.setDaemon(true);
        thread.start();
    }

    private static <T> T get(Class<T> type, Module module) {
        try {
            return LOG.timed(
                    () -> "wired the pipeline",
                    () -> Guice.createInjector(module).getInstance(type));
        } catch (ProvisionException | CreationException failure) {
            throw failure.getCause() instanceof LambentException cause
                    ? cause
                    : new LambentException("the renderer cannot be wired: " + failure.getMessage(), failure);
        }
    }

    /** Returns the pipeline once it is wired, or throws what wiring it threw. */
    static FramePipeline await(CompletableFuture<FramePipeline> pipeline) {
        try {
            return pipeline.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
