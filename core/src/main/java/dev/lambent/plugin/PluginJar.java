package dev.lambent.plugin;

import static java.util.Objects.requireNonNull;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Version;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * What a jar in a plugin folder says of itself.
 *
 * @param file the jar
 * @param module its descriptor, if it is modular
 * @param providers the names of the plugin classes that it lists; none for a mere dependency
 */
record PluginJar(Path file, Optional<ModuleDescriptor> module, Set<String> providers) {
    private static final String CORE_MODULE = "dev.lambent.core";

    static PluginJar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
            Optional<ModuleDescriptor> module =
                    bytes(jar, "module-info.class").map(data -> ModuleDescriptor.read(ByteBuffer.wrap(data)));
            Set<String> providers = new LinkedHashSet<>();
            module.stream()
                    .flatMap(descriptor -> descriptor.provides().stream())
                    .filter(provides -> provides.service().equals(Plugin.class.getName()))
                    .forEach(provides -> providers.addAll(provides.providers()));
            bytes(jar, "META-INF/services/" + Plugin.class.getName()).stream()
                    .flatMap(data -> new String(data, StandardCharsets.UTF_8).lines())
                    .map(line ->
                            line.replaceFirst("#.*", "").replace("\uFEFF", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(providers::add);
            PluginJar result = new PluginJar(file, module, providers);
            result.checkVersion(jar.getManifest());
            return result;
        } catch (IOException | InvalidModuleDescriptorException | SecurityException broken) {
            throw Origin.of(file).error("not a usable jar: " + broken.getMessage(), broken);
        }
    }

    private static Optional<byte[]> bytes(JarFile jar, String name) throws IOException {
        ZipEntry entry = jar.getJarEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(in.readAllBytes());
        }
    }

    /** The compiler records the version of core in a modular jar; any jar can state it in its manifest. */
    private void checkVersion(@Nullable Manifest manifest) {
        Optional<String> builtFor = Optional.ofNullable(
                        manifest == null ? null : manifest.getMainAttributes().getValue("Lambent-Version"))
                .or(() -> module.stream()
                        .flatMap(descriptor -> descriptor.requires().stream())
                        .filter(requires -> requires.name().equals(CORE_MODULE))
                        .flatMap(requires -> requires.rawCompiledVersion().stream())
                        .findFirst());
        if (builtFor.isPresent() && Arrays.compare(featureLevel(builtFor.get()), featureLevel(Version.current())) > 0) {
            throw Origin.of(file)
                    .error("built for Lambent " + builtFor.get() + ", but this is " + Version.current()
                            + "; upgrade Lambent, or rebuild the plugin");
        }
    }

    /** The first two numbers: a release that changes only the third adds nothing to the interfaces. */
    private static int[] featureLevel(String version) {
        return Stream.of(version.split("[^0-9]+", -1))
                .filter(part -> part.matches("[0-9]{1,9}"))
                .limit(2)
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    /** Returns a new instance of a plugin that a jar or a source file holds. */
    static Plugin create(String className, ClassLoader loader, Path file) {
        try {
            Class<?> type = Class.forName(className, true, loader);
            if (!Plugin.class.isAssignableFrom(type)) {
                throw Origin.of(file).error(className + " is listed as a plugin, but implements no plugin interface");
            }
            Plugin.class.getModule().addReads(type.getModule());
            Plugin plugin = type.asSubclass(Plugin.class).getConstructor().newInstance();
            // A faulty declaration should fail here, where the file is known.
            requireNonNull(plugin.name(), "name() returned null");
            requireNonNull(plugin.kind(), "kind() returned null");
            plugin.parameters().forEach(Objects::requireNonNull);
            plugin.settings().forEach(Objects::requireNonNull);
            return plugin;
        } catch (ClassNotFoundException missing) {
            throw Origin.of(file).error("it lists the plugin " + className + ", but has no such class", missing);
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException closed) {
            throw Origin.of(file)
                    .error(className + " must be a public class with a public constructor that takes nothing", closed);
        } catch (LambentException understood) {
            throw understood;
        } catch (ReflectiveOperationException | LinkageError | RuntimeException failure) {
            throw Origin.of(file)
                    .error("the plugin " + className + " cannot start: " + Plugins.explain(failure), failure);
        }
    }
}
