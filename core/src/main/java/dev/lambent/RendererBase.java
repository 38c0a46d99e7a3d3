package dev.lambent;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.internal.Names;
import dev.lambent.pipeline.ReadStage;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.HashMap;
import java.util.Map;

/** What a renderer reads files with, and checks settings against. */
final class RendererBase {
    final Plugins plugins;
    final Settings defaults;
    final Diagnostics diagnostics;
    final ReadStage reading;

    private final Map<String, Setting<?>> known = new HashMap<>();

    RendererBase(Plugins plugins, Settings defaults, Diagnostics diagnostics, ReadStage reading) {
        this.plugins = plugins;
        this.defaults = defaults.without(RenderSettings.PLUGINS.name());
        this.diagnostics = diagnostics;
        this.reading = reading;
        plugins.settings().forEach(setting -> known.put(setting.name(), setting));
    }

    /** Returns the defaults with a call's settings over them, checked. */
    Settings with(Settings ofCall) {
        return checked(defaults.overriddenBy(ofCall));
    }

    /** Returns the defaults, a scene's settings and a call's, checked. */
    Settings layered(Scene scene, Settings ofCall) {
        return checked(defaults).overriddenBy(checked(scene.settings())).overriddenBy(checked(ofCall));
    }

    /** Returns some settings, or throws if one is unknown or does not parse. */
    Settings checked(Settings settings) {
        for (String name : settings.names()) {
            if (name.equals(RenderSettings.PLUGINS.name())) {
                throw settings.origin(name)
                        .error(
                                "plugins can be named only in the configuration, a variable, a flag or the renderer's builder");
            }
            if (RenderSettings.setsParameter(name)) {
                continue;
            }
            Setting<?> setting = known.get(name);
            if (setting == null) {
                throw settings.origin(name)
                        .error("unknown setting \"" + name + "\"; " + Names.suggest(name, known.keySet()));
            }
            // A path is checked where it is used, since a later setting may replace it.
            if (!setting.isPath()) {
                settings.get(setting);
            }
        }
        return settings;
    }
}
