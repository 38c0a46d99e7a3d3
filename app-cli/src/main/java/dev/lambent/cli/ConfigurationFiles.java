package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.io.SettingsReader;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds and reads the configuration files: the user's own, and over it the named one or that of the working directory. */
final class ConfigurationFiles {
    static final String OPTION = "--config";
    static final String FOUND_NAME = "lambent.yaml";

    private ConfigurationFiles() {}

    /** Returns the settings of the files that the user wrote or named, which may set anything. */
    static Settings trusted(Invocation invocation) {
        Settings own = userFile(invocation.shell().variables(), System.getProperty("os.name"))
                .filter(Files::exists)
                .map(file -> read(file, invocation))
                .orElse(Settings.NONE);
        return invocation
                .file(OPTION)
                .map(file -> own.overriddenBy(read(file, invocation)))
                .orElse(own);
    }

    /** Returns the settings of all files, but for {@code plugins}, and warns of each that a found file may not give. */
    static Settings all(Invocation invocation) {
        Settings trusted = trusted(invocation);
        return found(invocation)
                .map(file -> trusted.overriddenBy(file.permitted(trusted, invocation.plugins())))
                .orElse(trusted)
                .without(RenderSettings.PLUGINS.name());
    }

    /** Returns the file in the working directory, unless a named one replaces it. */
    static Optional<UntrustedConfiguration> found(Invocation invocation) {
        Path file = invocation.shell().folder().resolve(FOUND_NAME);
        if (invocation.file(OPTION).isPresent() || !Files.exists(file)) {
            return Optional.empty();
        }
        // An archive can hold a named pipe or a link to a device, and reading those never ends.
        if (!Files.isRegularFile(file)) {
            throw Origin.of(file).error("cannot read: it is not a regular file");
        }
        return Optional.of(new UntrustedConfiguration(file, read(file, invocation), invocation.log()));
    }

    /**
     * Returns where the user's own file belongs. The launcher looks in the same places. A relative folder does not count,
     * as the XDG Base Directory Specification says: it would lead into the working directory.
     */
    static Optional<Path> userFile(Map<String, String> variables, String system) {
        return folder(variables, "XDG_CONFIG_HOME")
                .or(() -> system.startsWith("Windows")
                        ? folder(variables, "APPDATA")
                        : folder(variables, "HOME")
                                .map(home -> home.resolve(
                                        system.startsWith("Mac") ? "Library/Application Support" : ".config")))
                .map(folder -> folder.resolve("lambent/config.yaml"));
    }

    private static Optional<Path> folder(Map<String, String> variables, String name) {
        try {
            return Optional.ofNullable(variables.get(name)).map(Path::of).filter(Path::isAbsolute);
        } catch (InvalidPathException invalid) {
            throw Origin.of(name).error("not a path in this locale: " + invalid.getReason(), invalid);
        }
    }

    private static Settings read(Path file, Invocation invocation) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<String> known = new ArrayList<>();
        for (SettingsReader reader : invocation.plugins().all(SettingsReader.KIND)) {
            if (reader.extensions().stream().anyMatch(extension -> name.endsWith("." + extension))) {
                try {
                    return reader.read(file);
                } catch (IOException failure) {
                    throw Origin.of(file).error("cannot read: " + LambentException.reason(failure), failure);
                }
            }
            known.addAll(reader.extensions());
        }
        throw Origin.of(file).error("a configuration file's name must end in one of: " + String.join(", ", known));
    }
}
