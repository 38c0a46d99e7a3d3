package dev.lambent.cli;

import dev.lambent.cli.reference.Facts;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.surface.ReflectionModel;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins describe}: prints what can be set on a plugin. */
final class PluginsDescribeCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return PluginNames.command("describe", "Show a plugin's parameters and settings");
    }

    @Override
    public void run(Invocation invocation) {
        invocation
                .shell()
                .out()
                .print(PluginNames.plugins(invocation).stream()
                        .map(PluginsDescribeCommand::describe)
                        .collect(Collectors.joining("\n")));
    }

    private static String describe(Plugin plugin) {
        boolean maps = plugin instanceof ReflectionModel;
        return PluginNames.title(plugin) + (plugin.description().isEmpty() ? "" : ": " + plugin.description()) + "\n"
                + section("Parameters", plugin.parameters().stream().map(own -> entry(own, maps)))
                + section(
                        "Common parameters",
                        plugin.kind().commonParameters().stream().map(common -> entry(common, maps)))
                + section(
                        "Settings",
                        plugin.settings().stream()
                                .map(setting -> entry(
                                        Syntax.flagName(setting),
                                        setting.description(),
                                        setting.defaultText().isEmpty()
                                                ? "no default"
                                                : "default " + setting.defaultText())));
    }

    private static String section(String title, Stream<String> entries) {
        String text = entries.collect(Collectors.joining());
        return text.isEmpty() ? "" : "  " + title + ":\n" + text;
    }

    private static String entry(String name, String help, String facts) {
        return String.format(Locale.ROOT, "    %-14s %s\n    %-14s %s\n", name, help, "", facts);
    }

    private static String entry(Parameter<?> parameter, boolean maps) {
        return entry(
                parameter.name(),
                parameter.description(),
                Facts.type(parameter)
                        + (parameter.isRequired() ? "; required" : "; default " + Facts.defaultText(parameter))
                        + (maps && parameter.isMappable() ? "; map " + parameter.name() + "Map" : ""));
    }
}
