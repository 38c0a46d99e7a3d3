package dev.lambent.cli;

import dev.lambent.settings.Setting;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parts that every command's syntax is built from. */
final class Syntax {
    static final String JSON = "--json";
    static final String VERBOSE = "--verbose";

    private Syntax() {}

    /** Returns a command that takes {@code --help} and {@code --verbose}. */
    static CommandSpec command(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name).interpolateVariables(false);
        command.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(28);
        command.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        return command.addOption(
                        toggle("Show this help", "-h", "--help").usageHelp(true).build())
                .addOption(toggle("Show debug logs, and the stack trace of an error", "-v", VERBOSE)
                        .build());
    }

    /** Starts an option that takes no value. */
    static OptionSpec.Builder toggle(String description, String... names) {
        return OptionSpec.builder(names).type(boolean.class).description(description);
    }

    /** Returns an option that takes a file's name. */
    static OptionSpec file(String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel("FILE")
                .description(description)
                .build();
    }

    /** Returns the flag of a setting. One that is false by default needs no value. */
    static OptionSpec flag(Setting<?> setting) {
        String fallback = setting.defaultText();
        String help = setting.description();
        if (fallback.equals("false")) {
            return toggle(help, flagName(setting)).build();
        }
        if (!setting.words().stream().skip(1).allMatch(help::contains)) {
            help += "; one of " + String.join(", ", setting.words());
        }
        String lastWord = setting.name().substring(setting.name().lastIndexOf('-') + 1);
        return OptionSpec.builder(flagName(setting))
                .type(setting.isList() ? String[].class : String.class)
                .paramLabel(lastWord.toUpperCase(Locale.ROOT))
                .description(fallback.isEmpty() ? help : help + " (default: " + fallback + ")")
                .build();
    }

    static String flagName(Setting<?> setting) {
        return "--" + setting.name();
    }
}
