package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Uses a second core while the command line and the input are read. It finds the plugins, and then draws a small box
 * that nobody sees, so that the real picture finds the renderer's classes loaded, its loops compiled and the studio
 * prepared.
 */
final class Preloader {
    private static final Settings SMALL = Settings.of("size", "96x72")
            .with("threads", "1")
            .with("simd", "off")
            .with("shadow-size", "256");

    private Preloader() {}

    /** Starts the work if the command is a render and there is a core for it, and returns the way to the plugins. */
    static Supplier<Plugins> begin(List<String> arguments) {
        if (!RenderCommand.isNamedBy(arguments)
                || Runtime.getRuntime().availableProcessors() < 2
                || isUnwanted(arguments)) {
            return BuiltInPlugins::plugins;
        }
        CompletableFuture<Plugins> found = new CompletableFuture<>();
        Thread thread = new Thread(() -> work(found), "lambent-head-start");
        thread.setDaemon(true);
        // What fails here fails again in the real render, which reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> found.completeExceptionally(failure));
        thread.start();
        return () -> {
            try {
                return found.join();
            } catch (CompletionException failure) {
                return BuiltInPlugins.plugins();
            }
        };
    }

    /** Its box would show among the debug lines, and its thread would be one more than the user allows. */
    private static boolean isUnwanted(List<String> arguments) {
        return Pattern.compile(" (-v|--verbose|--threads[ =]1) ")
                .matcher(String.join(" ", arguments) + " ")
                .find();
    }

    private static void work(CompletableFuture<Plugins> found) {
        Plugins plugins = BuiltInPlugins.plugins();
        found.complete(plugins);
        try (Renderer renderer =
                Renderer.builder().plugins(plugins).diagnostics(warning -> {}).build()) {
            renderer.render(
                    Scene.builder()
                            .add(SceneObject.of(Shapes.box(), Material.DEFAULT))
                            .build(),
                    SMALL);
        }
    }
}
