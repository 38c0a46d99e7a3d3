package dev.lambent.cli;

import static java.util.Objects.requireNonNull;

import dev.lambent.internal.Version;
import dev.lambent.plugin.Plugins;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the syntax of all commands as one page of man(7). picocli's own generator gives AsciiDoc, which needs a converter. */
final class ManualPage {
    private final StringBuilder page = new StringBuilder();
    private final Plugins plugins;
    private final CommandSpec render;

    private ManualPage(CommandSpec root, Plugins plugins) {
        this.plugins = plugins;
        render = requireNonNull(root.subcommands().get("render")).getCommandSpec();
    }

    static String of(CommandSpec root, Plugins plugins) {
        ManualPage manual = new ManualPage(root, plugins);
        manual.page
                .append(".TH LAMBENT 1 \"\" \"Lambent " + Version.current() + "\"\n.SH NAME\nlambent \\- ")
                .append(text(root.usageMessage().description()))
                .append(".SH SYNOPSIS\n.B lambent\n.I COMMAND\n.RI [ OPTIONS ]\n.SH COMMANDS\n");
        manual.commands(root);
        manual.page
                .append(".SH SETTINGS\n")
                .append(text(manual.render.usageMessage().footer()));
        OptionGroups.of(manual.render, plugins).forEach((heading, options) -> {
            manual.page.append(".SS " + text(heading));
            options.stream().filter(manual::isShared).forEach(manual::option);
        });
        return manual.page
                .append(".SH EXIT STATUS\n0 for success, 1 for bad input or a failed render, and 2 for bad usage.\n")
                .toString();
    }

    /** Returns whether an option is one of those that every command takes if it takes settings. */
    private boolean isShared(OptionSpec option) {
        return List.of("--help", Syntax.VERBOSE, "--set", ConfigurationFiles.OPTION)
                        .contains(option.longestName())
                || plugins.settings().stream().map(Syntax::flagName).anyMatch(option.longestName()::equals);
    }

    private void commands(CommandSpec parent) {
        for (CommandLine line : parent.subcommands().values()) {
            CommandSpec command = line.getCommandSpec();
            if (!command.subcommands().isEmpty()) {
                commands(command);
                continue;
            }
            boolean takesSettings = OptionGroups.of(command, plugins).size() > 1;
            page.append(".SS "
                            + text(command.qualifiedName()
                                    + command.positionalParameters().stream()
                                            .map(each -> " " + each.paramLabel())
                                            .collect(Collectors.joining())))
                    .append(text(String.join(" ", command.usageMessage().description())
                            + (takesSettings ? ". It takes all SETTINGS." : ".")));
            command.positionalParameters().forEach(each -> entry(each.paramLabel(), each.description()));
            command.options().stream()
                    .filter(option -> !(takesSettings
                            ? isShared(option)
                            : List.of("--help", Syntax.VERBOSE).contains(option.longestName())))
                    .forEach(this::option);
        }
    }

    private void option(OptionSpec option) {
        entry(
                String.join(", ", option.names()) + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel()),
                option.description());
    }

    private void entry(String term, String[] description) {
        page.append(".TP\n.B " + text(term)).append(text(description));
    }

    /** Returns one line. A plugin's words stay text, even if they look like a request. */
    private static String text(String... lines) {
        String plain = String.join(" ", lines)
                .replace("%n", " ")
                .replaceAll("\\s+", " ")
                .strip();
        return "\\&" + plain.replace("\\", "\\e").replace("-", "\\-").replace("\"", "\\(dq") + "\n";
    }
}
