package dev.lambent.cli;

import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Scene;
import dev.lambent.settings.AssetRoot;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The settings of one run, in the two layers that a scene's own lie between.
 *
 * @param file those of the configuration files, which a scene overrides
 * @param overrides those of variables and flags, which override a scene
 */
record Configuration(Settings file, Settings overrides) {
    private static final String SET = "--set";
    private static final Setting<Optional<Path>> PLUGINS = RenderSettings.PLUGINS;
    private static final String PREFIX = "LAMBENT_";

    /** Adds the options that decide which plugins there are. */
    static CommandSpec addPluginOptions(CommandSpec command) {
        return command.addOption(Syntax.file(
                        "Settings to start from (default: " + ConfigurationFiles.FOUND_NAME + ", if it exists)",
                        ConfigurationFiles.OPTION))
                .addOption(Syntax.flag(PLUGINS));
    }

    /** Returns the invocation's plugins and those in the jars that its file, variable or flag names. */
    static Plugins withJars(Invocation invocation) {
        return jars(invocation).map(invocation.plugins()::withJars).orElse(invocation.plugins());
    }

    /** Returns the jar or the folder of jars that the invocation's file, variable or flag names. */
    static Optional<Path> jars(Invocation invocation) {
        Settings settings = ConfigurationFiles.trusted(invocation);
        String variable = PREFIX + variableSuffix(PLUGINS);
        String folder = invocation.shell().variables().getOrDefault(variable, "");
        if (!folder.isEmpty()) {
            settings = settings.with(
                    PLUGINS.name(),
                    folder,
                    Origin.of(variable),
                    invocation.shell().folder());
        }
        return settings.overriddenBy(invocation.flags(List.of(PLUGINS))).get(PLUGINS);
    }

    /** Adds a flag for every setting, and more ways to give them. Call it after adding the command's own options. */
    static CommandSpec addOptions(CommandSpec command, Plugins plugins) {
        addPluginOptions(command)
                .addOption(OptionSpec.builder(SET)
                        .type(String[].class)
                        .paramLabel("KEY=VALUE")
                        .description("Any setting or parameter, such as material.shininess=80; repeatable")
                        .build());
        for (Setting<?> setting : plugins.settings()) {
            if (setting.equals(PLUGINS)) {
                continue;
            }
            if (command.optionsMap().containsKey(Syntax.flagName(setting))) {
                throw clash(setting, command, plugins);
            }
            command.addOption(Syntax.flag(setting));
        }
        command.usageMessage()
                .footer("%nA setting such as --size can also be given as " + PREFIX + "SIZE, in a scene's"
                        + " render block, in " + ConfigurationFiles.FOUND_NAME
                        + ", or in your own lambent/config.yaml. Of these, the first wins.");
        return command;
    }

    static Configuration of(Invocation invocation) {
        Settings flags = invocation.flags(invocation.plugins().settings());
        // The jars are loaded by now.
        Settings overrides = readVariables(invocation).overriddenBy(flags).without(PLUGINS.name());
        return new Configuration(
                ConfigurationFiles.all(invocation), overrides.overriddenBy(invocation.assignments(SET)));
    }

    /** Returns a renderer that starts from the file's settings. */
    Renderer newRenderer(Invocation invocation) {
        return Renderer.builder()
                .plugins(invocation.plugins())
                .settings(Settings.of(RenderSettings.SCENE_ROOT.name(), AssetRoot.UNRESTRICTED)
                        .overriddenBy(file))
                .diagnostics(invocation.log())
                .build();
    }

    /** Returns the settings that apply to a scene. */
    Settings applyingTo(Scene scene) {
        return file.overriddenBy(scene.settings()).overriddenBy(overrides);
    }

    private static Settings readVariables(Invocation invocation) {
        Map<String, String> settingNames = new HashMap<>();
        for (Setting<?> setting : invocation.plugins().settings()) {
            settingNames.put(variableSuffix(setting), setting.name());
        }
        Settings given = Settings.NONE;
        for (Map.Entry<String, String> variable :
                new TreeMap<>(invocation.shell().variables()).entrySet()) {
            if (!variable.getKey().startsWith(PREFIX) || variable.getValue().isEmpty()) {
                continue;
            }
            Origin origin = Origin.of(variable.getKey());
            String suffix = variable.getKey().substring(PREFIX.length());
            String name = settingNames.get(suffix);
            if (name == null) {
                invocation
                        .log()
                        .warn(origin.describe("ignored, as there is no setting " + suffix + "; "
                                + Names.suggest(suffix, settingNames.keySet())));
            } else {
                given = given.with(
                        name, variable.getValue(), origin, invocation.shell().folder());
            }
        }
        return given;
    }

    private static String variableSuffix(Setting<?> setting) {
        return setting.name().toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static LambentException clash(Setting<?> setting, CommandSpec command, Plugins plugins) {
        List<String> owners = plugins.all().stream()
                .filter(plugin ->
                        plugin.settings().stream().anyMatch(own -> own.name().equals(setting.name())))
                .map(Plugins::identify)
                .toList();
        return new LambentException("the setting \"" + setting.name() + "\" of " + String.join(" and ", owners)
                + " has the name of an option of " + command.name() + "; rename it");
    }
}
