package dev.lambent.backend;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;

/** A way to turn scenes into pictures. Creating the plugin must be cheap; the work belongs in {@link #open}. */
public interface Backend extends Plugin {
    /** The kind of these plugins. */
    Kind<Backend> KIND = new Kind<>("backend", Backend.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns those of the plugin's settings that {@link #open} reads; the others are read with each job. */
    default List<Setting<?>> deviceSettings() {
        return settings();
    }

    /**
     * Returns a device, which is kept for as long as the values of the {@link #deviceSettings()} stay the same.
     *
     * @throws LambentException that says what to install or do instead, if the backend cannot run here
     */
    Device open(Settings settings, Diagnostics diagnostics);
}
