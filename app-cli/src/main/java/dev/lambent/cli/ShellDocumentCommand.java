package dev.lambent.cli;

import dev.lambent.batch.BatchSettings;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code lambent completion} and {@code manual}: print what a shell needs to know of all commands and installed plugins. */
enum ShellDocumentCommand implements Command {
    COMPLETION,
    MANUAL;

    @Override
    public CommandSpec syntax(Plugins plugins) {
        return Configuration.addPluginOptions(
                this == COMPLETION
                        ? Syntax.command(
                                "completion", "Print a script that completes commands and options in bash and zsh")
                        : Syntax.command("manual", "Print the manual page, for man"));
    }

    @Override
    public void run(Invocation invocation) {
        CommandSpec root = invocation.arguments().commandSpec().root();
        invocation
                .shell()
                .out()
                .print(
                        this == COMPLETION
                                ? script(root, invocation.plugins())
                                : ManualPage.of(root, invocation.plugins()));
    }

    private static String script(CommandSpec root, Plugins plugins) {
        Map<String, List<String>> words = new HashMap<>();
        for (Setting<?> setting : plugins.settings()) {
            // The script holds them unquoted.
            words.put(
                    Syntax.flagName(setting),
                    Variation.words(setting, plugins).stream()
                            .filter(word -> word.matches("[\\w.-]+"))
                            .toList());
        }
        BatchSettings.all().forEach(setting -> words.put(Syntax.flagName(setting), setting.words()));
        addCandidates(root, words);
        return AutoComplete.bash(root.name(), root.commandLine());
    }

    /** Finding the words takes time, so options get them only here. */
    private static void addCandidates(CommandSpec command, Map<String, List<String>> words) {
        for (OptionSpec option : List.copyOf(command.options())) {
            List<String> candidates = words.getOrDefault(option.longestName(), List.of());
            if (!candidates.isEmpty() && !option.typeInfo().isBoolean()) {
                command.remove(option)
                        .addOption(option.toBuilder()
                                .completionCandidates(candidates)
                                .build());
            }
        }
        command.subcommands().values().forEach(child -> addCandidates(child.getCommandSpec(), words));
    }
}
