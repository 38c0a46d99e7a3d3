package dev.lambent.output;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Origin;
import dev.lambent.expr.Vec3;
import dev.lambent.internal.Names;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import dev.lambent.plugin.Plugins;
import dev.lambent.settings.RenderSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A value of the surface in each pixel, which {@code --pass} writes and effects read. It is taken at the pixel's centre, and
 * is 0 where there is no surface. A transparent surface counts from the opacity that the setting {@code pass-opacity} gives.
 */
@API(status = API.Status.STABLE)
public interface Output extends Plugin {
    /** The kind of these plugins. */
    Kind<Output> KIND = Kind.of("output", Output.class);

    /** How values are stored in a file. */
    enum Encoding {
        /** A linear colour, which formats of whole numbers encode as sRGB. */
        COLOR,

        /** Numbers from 0 to 1, which are stored as they are and never in a lossy format. */
        UNIT,

        /** Any numbers. They need a format that holds floats. */
        FLOAT;

        /** Returns the ending of the files that hold it where the user names no format. */
        public String usualEnding() {
            return this == FLOAT ? "exr" : "png";
        }
    }

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns how its values are stored. */
    Encoding encoding();

    /** Returns the value at a surface. Settings such as {@code output.scale} give the parameters. */
    Vec3 value(Arguments output, VisibleSurface at);

    /** Returns whether only the first component counts, so that the image is an opaque grey. */
    default boolean isGray() {
        return false;
    }

    /** Returns all that the setting {@code pass} can name, starting with the picture itself. */
    static List<String> passes(Plugins plugins) {
        return Stream.concat(
                        Stream.of(RenderSettings.COLOR),
                        plugins.all(KIND).stream().map(Plugin::name))
                .toList();
    }

    /**
     * Returns the output of a pass, or nothing for the picture itself.
     *
     * @throws LambentException if there is no such pass
     */
    static Optional<Output> ofPass(String name, Plugins plugins, Origin origin) {
        if (!passes(plugins).contains(name)) {
            throw origin.error("unknown pass \"" + name + "\"; " + Names.suggest(name, passes(plugins)));
        }
        return name.equals(RenderSettings.COLOR) ? Optional.empty() : plugins.find(KIND, name);
    }
}
