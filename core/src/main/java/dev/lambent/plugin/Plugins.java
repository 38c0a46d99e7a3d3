package dev.lambent.plugin;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.internal.PluginFiles;
import dev.lambent.internal.Version;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import java.lang.reflect.InvocationTargetException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A set of plugins, looked up by kind and name. Immutable. */
@API(status = API.Status.STABLE)
public final class Plugins {
    private final List<Plugin> all;
    private final Map<Kind<?>, List<Plugin>> byKind;

    private Plugins(List<Plugin> all) {
        this.all = all;
        byKind = all.stream().collect(Collectors.groupingBy(Plugin::kind, Collectors.toUnmodifiableList()));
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
        return discover(Plugin.class.getClassLoader());
    }

    /** Returns every plugin that a class loader lists, such as the one of a web application. */
    public static Plugins discover(ClassLoader loader) {
        List<Plugin> found = new ArrayList<>();
        try {
            ServiceLoader.load(Plugin.class, loader).forEach(found::add);
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new LambentException("a plugin cannot be loaded: " + broken.getMessage(), broken);
        }
        return of(found);
    }

    /**
     * Returns these plugins and those in a jar, in a Java source file, or in a folder of them. The jars of a folder,
     * modular or not, share a child module layer with their dependencies, and its sources are compiled together; each
     * folder inside it is loaded apart.
     *
     * @throws LambentException that names the file and the cause, or the folder if it holds no plugin
     */
    public Plugins withJars(Path folder) {
        Set<String> present = all.stream()
                .map(plugin -> plugin.getClass().getName())
                .filter(JarsFirstLoader::isShared)
                .collect(Collectors.toSet());
        List<Plugin> more = new ArrayList<>(PluginFolder.load(folder, present::contains));
        if (more.isEmpty()) {
            throw Origin.of(folder)
                    .error(
                            PluginFiles.isSource(folder)
                                    ? "no class here implements a plugin interface, such as ReflectionModel"
                                    : "no jar here lists a plugin in its module-info or in META-INF/services/"
                                            + Plugin.class.getName() + ", and no Java file declares one");
        }
        more.addAll(0, all);
        return of(more);
    }

    /** Returns these plugins and some more, each of which replaces any of its kind and name. */
    public Plugins with(Collection<? extends Plugin> replacements) {
        Plugins added = of(replacements);
        List<Plugin> merged = new ArrayList<>(all);
        merged.removeIf(plugin -> added.find(plugin.kind(), plugin.name()).isPresent());
        merged.addAll(replacements);
        return of(merged);
    }

    /** Returns a plugin's class and the file or folder that holds it, for error messages. */
    public static String identify(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        String path = source == null ? "" : source.getLocation().getPath().replace("+", "%2B");
        return plugin.getClass().getName()
                + (path.isEmpty() ? "" : " in " + URLDecoder.decode(path, StandardCharsets.UTF_8));
    }

    /** Returns what a plugin threw in words, with the likely remedy if it could not be linked. */
    public static String explain(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was compiled for a Java newer than " + Runtime.version().feature();
        }
        if (!(cause instanceof NoClassDefFoundError || cause instanceof IncompatibleClassChangeError)) {
            return cause.toString();
        }
        boolean ours = String.valueOf(cause.getMessage()).replace('/', '.').contains("dev.lambent.");
        return cause
                + (ours
                        ? "; it may be built for a Lambent newer than " + Version.current()
                        : "; a jar that it depends on may be missing");
    }

    /** Returns all plugins, sorted by kind and name. */
    public List<Plugin> all() {
        return all;
    }

    /** Returns the plugins of one kind, sorted by name. */
    @SuppressWarnings("unchecked") // A plugin implements the interface of its kind.
    public <P extends Plugin> List<P> all(Kind<P> kind) {
        return (List<P>) byKind.getOrDefault(kind, List.of());
    }

    /** Returns the plugin of a kind and name, if there is one. */
    public <P extends Plugin> Optional<P> find(Kind<P> kind, String name) {
        for (P plugin : all(kind)) {
            if (plugin.name().equals(name)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the plugin of a kind and name.
     *
     * @throws LambentException that names the origin, the nearest name and the known ones
     */
    public <P extends Plugin> P get(Kind<P> kind, String name, Origin origin) {
        return find(kind, name)
                .orElseThrow(() -> origin.error("unknown " + kind.name() + " \"" + name + "\"; "
                        + Names.suggestPlugin(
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
