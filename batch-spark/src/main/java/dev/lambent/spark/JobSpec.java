package dev.lambent.spark;

import dev.lambent.Renderer;
import dev.lambent.batch.BatchSettings;
import dev.lambent.batch.BatchSpec;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.spark.hadoop.HadoopPathResolver;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.util.SerializableConfiguration;

/**
 * All that a process needs to take part in a run.
 *
 * @param command what was asked for
 * @param home what relative paths start from, with its scheme
 * @param hadoop the file systems' configuration
 * @param jars the plugins beyond the built-in ones
 * @param cores how many an executor may use, or 0 for all
 */
record JobSpec(CommandLine command, String home, SerializableConfiguration hadoop, PluginJars jars, int cores)
        implements Serializable {
    private static final String THREADS = "threads";

    BatchSpec spec(Plugins plugins, HadoopPathResolver resolver) {
        Path folder = resolver.locate(Path.of(""), home);
        List<String> optionNames =
                BatchSettings.all().stream().map(Setting::name).toList();
        Settings options = Settings.NONE;
        Settings overrides = Settings.NONE;
        for (Map.Entry<String, String> flag : command.flags().entrySet()) {
            String name = flag.getKey();
            Origin origin = Origin.of("--" + name);
            if (optionNames.contains(name)) {
                options = options.with(name, flag.getValue(), origin);
            } else if (HadoopPathResolver.isQualified(flag.getValue())) {
                Path file = resolver.locate(folder, flag.getValue()).normalize();
                overrides = overrides.with(name, String.valueOf(file.getFileName()), origin, file.resolveSibling(""));
            } else {
                overrides = overrides.with(name, flag.getValue(), origin, folder);
            }
        }
        check(options, BatchSettings.all());
        check(overrides, plugins.settings());
        if (options.has(BatchSettings.JOBS)) {
            throw new CommandLine.UsageException("--jobs has no effect on Spark, where --executor-cores decides it");
        }
        Settings defaults = cores > 0 ? Settings.of(THREADS, Integer.toString(cores)) : Settings.NONE;
        if (!command.config().isEmpty()) {
            defaults = defaults.overriddenBy(read(resolver.locate(folder, command.config()), plugins));
        }
        return new BatchSpec(defaults, overrides, options, jars.digest());
    }

    private static void check(Settings given, List<Setting<?>> settings) {
        try {
            settings.stream().filter(given::has).forEach(given::get);
        } catch (LambentException malformed) {
            throw new CommandLine.UsageException(String.valueOf(malformed.getMessage()));
        }
    }

    private static Settings read(Path file, Plugins plugins) {
        try (Renderer renderer = Renderer.builder().plugins(plugins).build()) {
            Settings settings = renderer.readSettings(file);
            if (settings.has(RenderSettings.PLUGINS)) {
                throw settings.origin(RenderSettings.PLUGINS.name()).error("on Spark, give plugins with --plugins");
            }
            return settings;
        }
    }
}
