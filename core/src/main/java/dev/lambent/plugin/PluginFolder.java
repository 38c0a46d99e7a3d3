package dev.lambent.plugin;

import com.google.inject.Injector;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.PluginFiles;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Loads the jars of a folder into one child module layer, and those of each folder inside it into another. Jars that
 * the module system refuses, as for a split package or a class without a package, get a class loader instead; so do all
 * when Lambent itself is on the class path. The Java files of a folder are compiled together, and may use its jars.
 */
final class PluginFolder {
    private final List<PluginJar> jars;

    private final List<Path> sources;

    private PluginFolder(List<Path> files) {
        jars = files.stream()
                .filter(file -> !PluginFiles.isSource(file))
                .map(PluginJar::read)
                .toList();
        sources = files.stream().filter(PluginFiles::isSource).toList();
    }

    /** Returns the plugins in a file or a folder, except for copies of those that are part of Lambent. */
    static List<Plugin> load(Path path, Predicate<String> builtIn) {
        if (Files.isRegularFile(path) || (PluginFiles.isSource(path) && !Files.isDirectory(path))) {
            return new PluginFolder(List.of(path)).plugins(builtIn);
        }
        List<Plugin> plugins = new ArrayList<>();
        List<Path> folders = new ArrayList<>(List.of(path));
        folders.addAll(children(path, Files::isDirectory));
        for (Path folder : folders) {
            plugins.addAll(new PluginFolder(children(folder, PluginFiles::isLoaded)).plugins(builtIn));
        }
        return plugins;
    }

    private static List<Path> children(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(wanted).sorted().toList();
        } catch (IOException failure) {
            throw Origin.of(folder)
                    .error("cannot read the plugin folder: " + LambentException.reason(failure), failure);
        }
    }

    private List<Plugin> plugins(Predicate<String> builtIn) {
        List<Plugin> plugins = new ArrayList<>(inJars(builtIn));
        if (!sources.isEmpty()) {
            plugins.addAll(SourceLoader.plugins(sources, jars));
        }
        return plugins;
    }

    private List<Plugin> inJars(Predicate<String> builtIn) {
        if (jars.stream().allMatch(jar -> jar.providers().isEmpty())) {
            return List.of();
        }
        ClassLoader loader = layer().orElseGet(() -> new JarsFirstLoader(jars));
        return jars.stream()
                .flatMap(jar -> jar.providers().stream()
                        .filter(builtIn.negate())
                        .map(name -> PluginJar.create(name, loader, jar.file())))
                .toList();
    }

    private Optional<ClassLoader> layer() {
        ModuleLayer parent = Plugin.class.getModule().getLayer();
        if (parent == null) {
            return Optional.empty();
        }
        try {
            Map<String, Path> modules = new LinkedHashMap<>();
            for (PluginJar jar : jars) {
                for (ModuleReference found : ModuleFinder.of(jar.file()).findAll()) {
                    String name = found.descriptor().name();
                    boolean copy = JarsFirstLoader.isShared(name) || name.equals("com.google.guice");
                    if (!(copy && parent.findModule(name).isPresent()) && modules.put(name, jar.file()) != null) {
                        return Optional.empty();
                    }
                }
            }
            checkRequirements(modules.keySet(), parent);
            ModuleFinder finder = ModuleFinder.of(modules.values().toArray(Path[]::new));
            Configuration configuration = parent.configuration().resolve(finder, ModuleFinder.of(), modules.keySet());
            ModuleLayer.Controller controller = ModuleLayer.defineModulesWithOneLoader(
                    configuration, List.of(parent), Plugin.class.getClassLoader());
            controller.layer().modules().forEach(module -> openToLambent(controller, module));
            return controller.layer().modules().stream().findAny().map(Module::getClassLoader);
        } catch (FindException | ResolutionException | LayerInstantiationException refused) {
            return Optional.empty();
        }
    }

    private void checkRequirements(Set<String> present, ModuleLayer parent) {
        for (PluginJar jar : jars) {
            for (ModuleDescriptor.Requires requires :
                    jar.module().map(ModuleDescriptor::requires).orElse(Set.of())) {
                boolean optional = requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC);
                if (!optional
                        && !jar.providers().isEmpty()
                        && !present.contains(requires.name())
                        && parent.findModule(requires.name()).isEmpty()) {
                    throw Origin.of(jar.file())
                            .error("it needs the module " + requires.name() + "; put that jar beside it");
                }
            }
        }
    }

    /** A plugin's module need export nothing, yet it is created by core and injected by Guice. */
    private static void openToLambent(ModuleLayer.Controller controller, Module module) {
        for (String name : module.getPackages()) {
            controller.addOpens(module, name, Plugin.class.getModule());
            controller.addOpens(module, name, Injector.class.getModule());
        }
    }
}
