package dev.lambent.plugin;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Names;
import dev.lambent.diagnostics.Origin;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** A set of plugins, looked up by kind and name. Immutable. */
public final class Plugins {
    private final List<Plugin> all;

    private Plugins(List<Plugin> all) {
        this.all = all;
    }

    /**
     * Returns the given plugins.
     *
     * @throws LambentException if two of one kind have one name
     */
    public static Plugins of(Collection<? extends Plugin> plugins) {
        Map<String, Plugin> sorted = new TreeMap<>();
        for (Plugin plugin : plugins) {
            Plugin rival = sorted.put(plugin.kind().name() + "\n" + plugin.name(), plugin);
            if (rival != null) {
                throw new LambentException(
                        "two plugins are the " + plugin.kind().name() + " \"" + plugin.name() + "\": " + identify(rival)
                                + " and " + identify(plugin) + "; remove or rename one");
            }
        }
        return new Plugins(List.copyOf(sorted.values()));
    }

    /** Returns every plugin on the module path and the class path. */
    public static Plugins discover() {
        List<Plugin> found = new ArrayList<>();
        try {
            ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader()).forEach(found::add);
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new LambentException("a plugin cannot be loaded: " + broken.getMessage(), broken);
        }
        return of(found);
    }

    /** Returns a plugin's class and the jar or folder that holds it, for error messages. */
    public static String identify(Plugin plugin) {
        java.security.CodeSource source =
                plugin.getClass().getProtectionDomain().getCodeSource();
        return plugin.getClass().getName()
                + (source == null ? "" : " in " + source.getLocation().getPath());
    }

    /** Returns all plugins, sorted by kind and name. */
    public List<Plugin> all() {
        return all;
    }

    /** Returns the plugins of one kind, sorted by name. */
    public <P extends Plugin> List<P> all(Kind<P> kind) {
        return all.stream()
                .filter(plugin -> plugin.kind().equals(kind))
                .map(kind.type()::cast)
                .toList();
    }

    /** Returns the plugin of a kind and name, if there is one. */
    public <P extends Plugin> Optional<P> find(Kind<P> kind, String name) {
        return all(kind).stream().filter(plugin -> plugin.name().equals(name)).findFirst();
    }

    /**
     * Returns the plugin of a kind and name.
     *
     * @throws LambentException that names the origin, the nearest name and the known ones
     */
    public <P extends Plugin> P get(Kind<P> kind, String name, Origin origin) {
        return find(kind, name)
                .orElseThrow(() -> origin.error("unknown " + kind.name() + " \"" + name + "\"; "
                        + Names.suggest(
                                name, all(kind).stream().map(Plugin::name).toList())));
    }

    /** Returns the settings that all backends share and those that these plugins declare, each name once. */
    public List<Setting<?>> settings() {
        Map<String, Setting<?>> settings = new LinkedHashMap<>();
        RenderSettings.all().forEach(setting -> settings.put(setting.name(), setting));
        all.forEach(plugin -> plugin.settings().forEach(setting -> settings.putIfAbsent(setting.name(), setting)));
        return List.copyOf(settings.values());
    }
}
