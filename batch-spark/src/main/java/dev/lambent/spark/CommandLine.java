package dev.lambent.spark;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Names;
import dev.lambent.settings.Setting;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The arguments of {@code lambent batch}, still as text.
 *
 * @param inputs the files, folders and lists
 * @param output the folder to fill
 * @param config the configuration file, or empty
 * @param flags the value of each setting and option that was given, by name
 */
record CommandLine(List<String> inputs, String output, String config, Map<String, String> flags)
        implements Serializable {
    private static final String OUTPUT = "--output";
    private static final String CONFIG = "--config";
    private static final String SET = "--set";
    private static final String PLUGINS = "--plugins";

    /** The command line makes no sense. */
    static final class UsageException extends LambentException {
        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }

    /** Plugins bring flags of their own, so this is read first. */
    static Optional<String> plugins(List<String> arguments) {
        CommandSpec syntax = command().addOption(text("PATH", "", PLUGINS).build());
        syntax.parser().unmatchedArgumentsAllowed(true);
        return Optional.ofNullable(parse(arguments, syntax).matchedOptionValue(PLUGINS, null));
    }

    /** Returns nothing if the arguments ask for help. */
    static Optional<CommandLine> parse(List<String> arguments, List<Setting<?>> settings) {
        ParseResult given = parse(arguments, syntax(settings));
        if (given.isUsageHelpRequested()) {
            return Optional.empty();
        }
        Map<String, String> flags = new LinkedHashMap<>();
        for (OptionSpec option : given.matchedOptions()) {
            if (option.userObject() instanceof Setting<?> setting) {
                flags.put(setting.name(), String.valueOf(option.<Object>getValue()));
            }
        }
        flags.putAll(given.matchedOptionValue(SET, Map.<String, String>of()));
        return Optional.of(new CommandLine(
                List.of(given.matchedPositionalValue(0, new String[0])),
                given.matchedOptionValue(OUTPUT, ""),
                given.matchedOptionValue(CONFIG, ""),
                flags));
    }

    static String help(List<Setting<?>> settings) {
        return new picocli.CommandLine(syntax(settings)).getUsageMessage(Ansi.OFF);
    }

    private static ParseResult parse(List<String> arguments, CommandSpec syntax) {
        try {
            return new picocli.CommandLine(syntax).parseArgs(arguments.toArray(String[]::new));
        } catch (UnmatchedArgumentException unknown) {
            String flag = unknown.getUnmatched().get(0).split("=", 2)[0];
            throw new UsageException("unknown option \"" + flag + "\"; "
                    + Names.suggest(flag, syntax.optionsMap().keySet()));
        } catch (ParameterException malformed) {
            throw new UsageException(String.valueOf(malformed.getMessage()));
        }
    }

    private static CommandSpec command() {
        CommandSpec command = CommandSpec.create().name("spark-submit [Spark's options] JAR");
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
        command.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        return command.interpolateVariables(false);
    }

    private static CommandSpec syntax(List<Setting<?>> settings) {
        CommandSpec command = command()
                .addPositional(PositionalParamSpec.builder()
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .paramLabel("INPUT")
                        .description("A model, a folder of models, or a .txt list of either")
                        .build())
                .addOption(text("DIR", "The folder to fill", "-o", OUTPUT)
                        .required(true)
                        .build())
                .addOption(text("FILE", "A configuration file", CONFIG).build())
                .addOption(text("PATH", "A plugin's jar or Java file, or a folder of them", PLUGINS)
                        .build())
                .addOption(text("KEY=VALUE", "Any setting or parameter", SET)
                        .type(Map.class)
                        .auxiliaryTypes(String.class, String.class)
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help")
                        .build());
        for (Setting<?> setting : settings) {
            String flag = "--" + setting.name();
            if (!flag.equals(PLUGINS)) {
                OptionSpec.Builder option =
                        text("VALUE", setting.description(), flag).userObject(setting);
                boolean toggle = setting.defaultText().equals("false");
                command.addOption((toggle ? option.type(boolean.class) : option).build());
            }
        }
        return command;
    }

    private static OptionSpec.Builder text(String label, String description, String... names) {
        // Picocli formats a description.
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(description.replace("%", "%%"));
    }
}
