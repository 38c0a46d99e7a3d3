package dev.lambent.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code lambent plugins list}: names every plugin, by kind. */
final class PluginsListCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Configuration.addPluginOptions(Syntax.command("list", "List every plugin, by kind"))
                .addOption(Syntax.toggle("Print one JSON array", Syntax.JSON).build());
    }

    @Override
    public void run(Invocation invocation) {
        List<Plugin> plugins = invocation.plugins().all();
        PrintStream out = invocation.shell().out();
        if (invocation.has(Syntax.JSON)) {
            out.println(Json.of(json -> write(plugins, json)));
        } else {
            print(plugins, out);
        }
    }

    private static void print(List<Plugin> plugins, PrintStream out) {
        int width = plugins.stream()
                .mapToInt(plugin -> plugin.name().length())
                .max()
                .orElse(0);
        String kind = "";
        for (Plugin plugin : plugins) {
            if (!plugin.kind().name().equals(kind)) {
                kind = plugin.kind().name();
                out.println(kind + ":");
            }
            String gap = " ".repeat(width - plugin.name().length() + 2);
            out.println(("  " + plugin.name() + gap + plugin.description()).stripTrailing());
        }
    }

    private static void write(List<Plugin> plugins, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Plugin plugin : plugins) {
            json.writeStartObject();
            json.writeStringField("kind", plugin.kind().name());
            json.writeStringField("name", plugin.name());
            json.writeStringField("description", plugin.description());
            Json.writeTexts(
                    "parameters",
                    plugin.parameters().stream().map(Parameter::name).toList(),
                    json);
            Json.writeTexts(
                    "settings", plugin.settings().stream().map(Setting::name).toList(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
