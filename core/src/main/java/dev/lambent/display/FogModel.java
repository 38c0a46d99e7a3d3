package dev.lambent.display;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/** Hides surfaces with distance. It is a fog's {@code type}. */
@API(status = API.Status.STABLE)
public interface FogModel extends Plugin {
    /** The kind of these plugins. */
    Kind<FogModel> KIND = Kind.of("fog", FogModel.class).withCommonParameters(CommonParameters.ofFog());

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns how much of the fog's colour replaces a surface's at a distance from the eye, from 0 to 1. */
    Scalar amount(Arguments fog, Scalar distance);
}
