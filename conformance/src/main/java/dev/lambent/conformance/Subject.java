package dev.lambent.conformance;

import dev.lambent.Renderer;
import dev.lambent.backend.Backend;
import dev.lambent.backend.Device;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Values;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The plugin being checked, and what its author gave with it.
 *
 * @param plugin the plugin
 * @param others the plugins around it, which may include it or a namesake
 * @param held values that stay the same in every case
 * @param files valid input, for a reader
 * @param needsBackends whether a backend that cannot open is a failure
 */
record Subject(Plugin plugin, Plugins others, Values held, List<Path> files, boolean needsBackends) {
    static final Diagnostics QUIET = message -> {};

    String name() {
        return plugin.name();
    }

    /** Returns the plugin among the others, all injected as they would be for a picture. */
    Plugins plugins() {
        try (Renderer renderer = renderer(plugin)) {
            return renderer.plugins();
        }
    }

    /** Returns a renderer that also has one more plugin, in place of any namesake. */
    Renderer renderer(Plugin extra) {
        return Renderer.builder()
                .plugins(replacing(replacing(others, plugin), extra))
                .diagnostics(QUIET)
                .build();
    }

    private static Plugins replacing(Plugins plugins, Plugin added) {
        Stream<Plugin> rest = plugins.all().stream()
                .filter(other ->
                        !(other.kind().equals(added.kind()) && other.name().equals(added.name())));
        return Plugins.of(Stream.concat(rest, Stream.of(added)).toList());
    }

    /** Returns a renderer whose default backend is a device. Closing the renderer closes the device. */
    Renderer rendererOn(Device device) {
        return renderer(new Opened(device));
    }

    /** Opens a backend, or ends the check if it cannot run here. */
    Device open(Backend backend) {
        try {
            return backend.open(Settings.NONE, QUIET);
        } catch (LambentException absent) {
            String reason = "the backend cannot open: " + absent.getMessage();
            throw needsBackends ? Verdict.failed(reason) : Verdict.skipped(reason);
        }
    }

    private record Opened(Device device) implements Backend {
        @Override
        public String name() {
            return RenderSettings.BACKEND.defaultText();
        }

        @Override
        public Device open(Settings settings, Diagnostics diagnostics) {
            return device;
        }
    }
}
