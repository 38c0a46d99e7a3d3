package dev.lambent.cli;

import dev.lambent.cli.view.ViewerHost;
import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Gives the viewer the command line's settings and plugins. */
final class CommandViewerHost implements ViewerHost {
    private final Invocation invocation;
    private final Configuration configuration;

    CommandViewerHost(Invocation invocation, Configuration configuration) {
        this.invocation = invocation;
        this.configuration = configuration;
    }

    @Override
    public Plugins loadPlugins() {
        Plugins installed = Plugins.of(invocation.plugins().all().stream()
                .filter(plugin -> jarOf(plugin).isEmpty())
                .toList());
        return Configuration.withJars(
                new Invocation(invocation.arguments(), invocation.shell(), installed, invocation.log()));
    }

    /** The folders are watched, not the jars in them, so that a new jar or a changed dependency counts too. */
    @Override
    public List<Path> pluginPaths() {
        return invocation
                .flags(List.of(RenderSettings.PLUGINS))
                .get(RenderSettings.PLUGINS)
                .map(List::of)
                .orElseGet(() -> invocation.plugins().all().stream()
                        .flatMap(plugin -> jarOf(plugin).map(Path::getParent).stream())
                        .distinct()
                        .toList());
    }

    /** Returns the jar or source file of a plugin that the "plugins" setting brought. */
    private static Optional<Path> jarOf(Plugin plugin) {
        Class<?> type = plugin.getClass();
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || Objects.equals(type.getClassLoader(), Plugin.class.getClassLoader())
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public Settings defaults() {
        return configuration.file();
    }

    @Override
    public Settings overrides() {
        return configuration.overrides();
    }

    @Override
    public Diagnostics log() {
        return invocation.log();
    }

    @Override
    public String describe(Throwable failure) {
        if (invocation.has(Syntax.VERBOSE)) {
            failure.printStackTrace(invocation.shell().err());
        }
        return FailureMessages.describe(failure);
    }
}
