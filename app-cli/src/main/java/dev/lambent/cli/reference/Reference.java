package dev.lambent.cli.reference;

import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a page of Markdown with every setting, plugin and parameter. */
public final class Reference {
    private final StringBuilder page = new StringBuilder();

    private Reference() {}

    /** Returns the page for some plugins. */
    public static String of(Plugins plugins) {
        Reference reference = new Reference();
        reference.page.append(
                "# Reference\n\n`lambent plugins reference` makes this page from what the plugins declare.");
        reference.page.append(" Any number or colour `x` of a material can also have an `xMap`.\n");
        reference.settings(plugins);
        reference.heading("##", "Common parameters");
        reference.common("Every material", CommonParameters.ofMaterial());
        reference.common("Every light", CommonParameters.ofLight());
        reference.common("Every map", CommonParameters.ofMap());
        reference.common("Every fog", CommonParameters.ofFog());
        Map<Kind<?>, List<Plugin>> kinds = plugins.all().stream()
                .collect(Collectors.groupingBy(Plugin::kind, LinkedHashMap::new, Collectors.toList()));
        kinds.forEach(reference::kind);
        return reference.page.toString();
    }

    private void settings(Plugins plugins) {
        heading("##", "Settings");
        header("Setting", "Default", "Choices", "Meaning", "Read by");
        for (Setting<?> setting : plugins.settings()) {
            String owners = RenderSettings.all().contains(setting)
                    ? ""
                    : plugins.all().stream()
                            .filter(plugin -> plugin.settings().stream()
                                    .anyMatch(own -> own.name().equals(setting.name())))
                            .map(Plugin::name)
                            .distinct()
                            .collect(Collectors.joining(", "));
            row(
                    setting.name(),
                    setting.defaultText(),
                    String.join(", ", setting.words()),
                    setting.description(),
                    owners);
        }
    }

    private void common(String title, List<Parameter<?>> parameters) {
        heading("###", title);
        parameters(parameters);
    }

    private void kind(Kind<?> kind, List<Plugin> members) {
        heading("##", "Kind: " + kind.name());
        header("Name", "Description");
        members.forEach(plugin -> row(plugin.name(), plugin.description()));
        for (Plugin plugin : members) {
            if (!plugin.parameters().isEmpty()) {
                common(plugin.name(), plugin.parameters());
            }
        }
    }

    private void parameters(List<Parameter<?>> parameters) {
        header("Parameter", "Takes", "Default", "Meaning");
        for (Parameter<?> parameter : parameters) {
            String usual = parameter.isRequired() ? "required" : Facts.defaultText(parameter);
            row(parameter.name(), Facts.type(parameter), usual, parameter.description());
        }
    }

    private void heading(String level, String title) {
        page.append('\n').append(level).append(' ').append(plain(title)).append('\n');
    }

    private void header(String... titles) {
        page.append('\n');
        row(titles);
        page.append("| --- ".repeat(titles.length)).append("|\n");
    }

    private void row(String... cells) {
        page.append(Stream.of(cells).map(Reference::plain).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String plain(String text) {
        return text.replaceAll("[\\\\|<&*_`]|\\](?=[(\\[])", "\\\\$0").replaceAll("\\p{Cc}", " ");
    }
}
