package dev.lambent.cli.view;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.Settings;
import java.nio.file.Path;
import java.util.List;

/** What the viewer needs from the command that starts it. Any thread may call it. */
public interface ViewerHost {
    /** Returns the plugins, with their jars read anew. */
    Plugins loadPlugins();

    /** Returns the jars, and the folders of jars, whose change calls for {@link #loadPlugins}. */
    List<Path> pluginPaths();

    /** Returns the settings that a scene's own override. */
    Settings defaults();

    /** Returns the settings that override a scene's own. */
    Settings overrides();

    /** Returns where warnings and errors go besides the window. */
    Diagnostics log();

    /** Turns an exception into one message for the user. */
    String describe(Throwable failure);
}
