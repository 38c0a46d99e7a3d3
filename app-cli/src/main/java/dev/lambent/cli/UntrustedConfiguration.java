package dev.lambent.cli;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * A configuration file that nobody named. It may have come with a download, so it chooses how pictures look, but grants
 * nothing. What it may not set is left out rather than refused, since an error would push people to trust the file.
 *
 * @param file where it lies
 * @param settings all that it gives
 * @param log where warnings go
 */
record UntrustedConfiguration(Path file, Settings settings, Diagnostics log) {
    /** Warns if the file names plugins. This is apart from the rest, which has to wait until plugins are loaded. */
    void warnOfPlugins() {
        if (settings.text(RenderSettings.PLUGINS.name())
                .filter(text -> !text.isEmpty())
                .isPresent()) {
            warn(RenderSettings.PLUGINS.name(), "load code");
        }
    }

    /** Returns what the file may set over some trusted settings, and warns of the rest. */
    Settings permitted(Settings trusted, Plugins plugins) {
        Settings kept = settings.without(RenderSettings.PLUGINS.name());
        for (Setting<String> root : List.of(RenderSettings.ASSET_ROOT, RenderSettings.SCENE_ROOT)) {
            if (kept.has(root)) {
                kept = drop(kept, root.name(), "set the asset root");
            }
        }
        for (Setting<?> setting : plugins.settings()) {
            if (kept.has(setting) && raisesLimit(setting, trusted)) {
                kept = drop(kept, setting.name(), "raise a limit");
            }
        }
        AssetRoot folder = AssetRoot.of(Settings.NONE, file);
        for (String name : kept.names()) {
            if (namesFileOutside(
                    name,
                    plugins.settings().stream()
                            .anyMatch(known -> known.isPath() && known.name().equals(name)),
                    folder)) {
                kept = drop(kept, name, "name a file outside its own folder");
            }
        }
        // A plugin may make a path of any text, so each is checked again when it is used as one.
        return folder.confine(kept);
    }

    /** Limits are known by their names. Zero often lifts a limit, and always does for one on time. */
    private boolean raisesLimit(Setting<?> setting, Settings trusted) {
        String name = setting.name();
        boolean onTime = name.endsWith("timeout") || name.endsWith("time-limit");
        if (!(onTime || name.startsWith("max-") || name.endsWith("memory-limit"))
                || settings.get(setting).equals(trusted.get(setting))) {
            return false;
        }
        if (settings.get(setting) instanceof Number asked && trusted.get(setting) instanceof Number allowed) {
            boolean unlimited = onTime && allowed.doubleValue() == 0;
            return asked.doubleValue() <= 0 || (!unlimited && asked.doubleValue() > allowed.doubleValue());
        }
        return true;
    }

    /** A parameter, or a setting of plain text, may be a path too. Text that leads to nothing, such as a camera "/rig/a", is none. */
    private boolean namesFileOutside(String name, boolean isPath, AssetRoot folder) {
        try {
            Path path = file.resolveSibling(settings.text(name).orElseThrow());
            return !folder.contains(path)
                    && (isPath
                            // Merely looking at another Windows share would contact its host.
                            || !path.toAbsolutePath()
                                    .startsWith(file.toAbsolutePath().getRoot())
                            || Files.exists(path));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private Settings drop(Settings from, String name, String forbidden) {
        warn(name, forbidden);
        return from.without(name);
    }

    private void warn(String name, String forbidden) {
        log.warn(settings.origin(name)
                .describe("ignoring " + name + ": a file that was only found in the working directory may not "
                        + forbidden + "; if you trust it, name it with " + ConfigurationFiles.OPTION + " "
                        + ConfigurationFiles.FOUND_NAME));
    }
}
