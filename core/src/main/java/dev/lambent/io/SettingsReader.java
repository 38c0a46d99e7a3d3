package dev.lambent.io;

import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Reads a configuration file. */
@API(status = API.Status.STABLE)
public interface SettingsReader extends Plugin {
    /** The kind of these plugins. */
    Kind<SettingsReader> KIND = Kind.of("settings reader", SettingsReader.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns the file name endings that it reads, in lower case and without the dot. */
    List<String> extensions();

    /** Returns the settings of a file, each with its line and folder. Names are checked later, when they are used. */
    Settings read(Path file) throws IOException;
}
