package dev.lambent.cli;

import dev.lambent.plugin.Plugins;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Finds the plugins on a second core while the command line is read. */
final class Preloader {

    private Preloader() {}

    /** Starts the work if the command is a render, and returns the way to the plugins. */
    static Supplier<Plugins> begin(List<String> arguments) {
        if (!RenderCommand.isNamedBy(arguments)) {
            return BuiltInPlugins::plugins;
        }
        CompletableFuture<Plugins> found = CompletableFuture.supplyAsync(BuiltInPlugins::plugins, task -> {
            Thread thread = new Thread(task, "lambent-head-start");
            thread.setDaemon(true);
            thread.start();
        });
        // What fails there fails again here, where it is reported.
        return () -> found.exceptionally(failure -> BuiltInPlugins.plugins()).join();
    }
}
