package dev.lambent.cli;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * One run of a command.
 *
 * @param arguments what followed the command's name
 * @param shell the surroundings
 * @param plugins all that are installed
 * @param log where warnings go
 */
record Invocation(ParseResult arguments, ProcessContext shell, Plugins plugins, Diagnostics log) {
    /** Returns whether an option that takes no value is on. */
    boolean has(String option) {
        return arguments.matchedOptionValue(option, false);
    }

    /** Returns the file that an option names, if it was given. */
    Optional<Path> file(String option) {
        return text(option).map(name -> path(name, option));
    }

    /** Returns the file that the first positional argument names. */
    Path input() {
        return path(arguments.matchedPositionalValue(0, ""), "INPUT");
    }

    /** Returns the values that flags give to some settings. A malformed one is bad usage. */
    Settings flags(List<Setting<?>> settings) {
        Settings given = Settings.NONE;
        for (Setting<?> setting : settings) {
            String flag = Syntax.flagName(setting);
            Optional<String> text = text(flag);
            if (text.isPresent()) {
                given = given.with(setting.name(), text.get(), Origin.of(flag), shell.folder());
            }
        }
        return wellFormed(given, settings);
    }

    /** Returns the settings of an option that takes {@code KEY=VALUE} any number of times. */
    Settings assignments(String option) {
        Settings given = Settings.NONE;
        for (String assignment : arguments.matchedOptionValue(option, new String[0])) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isEmpty()) {
                throw badUsage(option + " takes KEY=VALUE, not \"" + assignment + "\"");
            }
            Origin origin = Origin.of(option + " " + sides[0]);
            given = given.with(SetKeys.resolve(sides[0], plugins, origin), sides[1], origin, shell.folder());
        }
        return wellFormed(given, plugins.settings());
    }

    Settings wellFormed(Settings given, List<Setting<?>> settings) {
        try {
            settings.stream().filter(given::has).forEach(given::get);
        } catch (LambentException malformed) {
            throw badUsage(String.valueOf(malformed.getMessage()));
        }
        return given;
    }

    private Optional<String> text(String name) {
        OptionSpec option = arguments.matchedOption(name);
        if (option == null) {
            return Optional.empty();
        }
        return Optional.of(
                option.isMultiValue()
                        ? String.join(",", option.stringValues())
                        : option.<Object>getValue().toString());
    }

    /** Returns the file that an argument names. */
    Path path(String name, String argument) {
        if (name.isEmpty()) {
            throw badUsage(argument + " must name a file");
        }
        try {
            return shell.folder().resolve(name);
        } catch (InvalidPathException invalid) {
            throw badUsage(argument + ": \"" + name + "\" is not a path in this locale: " + invalid.getReason());
        }
    }

    ParameterException badUsage(String message) {
        return new ParameterException(arguments.commandSpec().commandLine(), message);
    }
}
