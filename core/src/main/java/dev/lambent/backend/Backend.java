package dev.lambent.backend;

import dev.lambent.diagnostics.Diagnostics;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import java.util.List;
import org.apiguardian.api.API;

/** A way to turn scenes into pictures. Creating the plugin must be cheap; the work belongs in {@link #open}. */
@API(status = API.Status.EXPERIMENTAL)
public interface Backend extends Plugin {
    /** The kind of these plugins. */
    Kind<Backend> KIND = Kind.of("backend", Backend.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns whether it draws by {@link Job#trace}. Its pictures are then checked only as a whole, not pixel by pixel, and
     * with the setting {@code bounces} at 0 if it has one.
     */
    default boolean isTracer() {
        return false;
    }

    /**
     * Returns whether small frames are best drawn at once, each by a device of its own that is opened with one thread. Such
     * devices must share nothing that changes.
     */
    default boolean drawsSideBySide() {
        return false;
    }

    /**
     * Returns a line for each piece of hardware that a setting can choose, if there is such a choice. This may take long.
     *
     * @throws LambentException if the backend cannot run here
     */
    default List<String> devices() {
        return List.of();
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
