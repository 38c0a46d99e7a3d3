package dev.lambent.plugin;

import dev.lambent.diagnostics.Origin;
import org.apiguardian.api.API;

/** The values of one use of a plugin: one light, one material, one map. Lambent implements it. */
@API(status = API.Status.STABLE)
public interface Arguments {
    /** Returns a parameter's value, or its default. */
    <T> T get(Parameter<T> parameter);

    /** Returns whether the scene sets a parameter. A plugin can leave out the work for one that is not set. */
    boolean has(Parameter<?> parameter);

    /** Returns where the scene sets a parameter, for an error about its value. */
    Origin origin(Parameter<?> parameter);

    /** Returns the way to bring other data into the program. */
    Resources resources();

    /** Returns the plugin that a parameter names, or throws an error that lists the known ones. */
    default <P extends Plugin> P plugin(Kind<P> kind, Parameter<String> name) {
        return resources().plugins().get(kind, get(name), origin(name));
    }
}
