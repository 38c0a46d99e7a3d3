package dev.lambent.plugin;

import dev.lambent.settings.Setting;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Anything that extends Lambent. Implement one of the sub-interfaces in a public class with a public constructor that
 * takes nothing, and list the class as a service of this one interface: in {@code module-info.java}, in {@code
 * META-INF/services/dev.lambent.plugin.Plugin}, or in both. One instance serves all threads.
 */
@API(status = API.Status.STABLE)
public interface Plugin {
    /** Returns the name that users type: lower-case words joined by hyphens, unique within the plugin's kind. */
    String name();

    /** Returns the kind. Each sub-interface answers this, so a plugin does not. */
    Kind<?> kind();

    /** Returns one line of help. */
    default String description() {
        return "";
    }

    /** Returns what a scene can set on each use of the plugin. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** Returns the settings that the plugin reads. They become flags and variables. */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
