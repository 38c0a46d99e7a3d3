package dev.lambent.spark;

import dev.lambent.batch.Digests;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Plugin jars and sources as bytes, which travel to the executors.
 *
 * @param files each file by its path within the plugin folder
 * @param digest their digest, for the batch's spec
 */
record PluginJars(Map<String, byte[]> files, String digest) implements Serializable {
    static final PluginJars NONE = new PluginJars(Map.of(), "");

    static PluginJars read(Path place) {
        Map<String, byte[]> files = new TreeMap<>();
        try {
            Path folder = Files.isDirectory(place) ? place : place.resolveSibling("");
            for (Path jar : Digests.jars(place)) {
                files.put(folder.relativize(jar).toString().replace('\\', '/'), Files.readAllBytes(jar));
            }
        } catch (IOException failure) {
            throw Origin.of(place).error("cannot read the plugins: " + LambentException.reason(failure), failure);
        }
        if (files.isEmpty()) {
            throw Origin.of(place).error("there is no plugin jar or Java file here");
        }
        return new PluginJars(files, Digests.ofJars(place));
    }

    /** Returns the built-in plugins and these. Classes load from files, which Spark removes when the process ends. */
    Plugins install(Path sparkFolder) {
        if (files.isEmpty()) {
            return Plugins.discover();
        }
        try {
            Path folder = Files.createTempDirectory(sparkFolder, "plugins");
            for (Map.Entry<String, byte[]> jar : files.entrySet()) {
                Path file = folder.resolve(jar.getKey());
                Files.createDirectories(file.resolveSibling(""));
                Files.write(file, jar.getValue());
            }
            return Plugins.discover().withJars(folder);
        } catch (IOException failure) {
            throw Origin.of(sparkFolder)
                    .error("cannot unpack the plugins: " + LambentException.reason(failure), failure);
        }
    }
}
