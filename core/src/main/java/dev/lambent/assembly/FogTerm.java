package dev.lambent.assembly;

import dev.lambent.display.FogModel;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.CommonParameters;

/** The structure of a scene's fog. */
record FogTerm(FogModel model, Structure structure) {
    static final String PREFIX = "fog:";

    /** Returns radiance as it is seen from a distance. The fog's colour is plain, so that it can match the background. */
    Radiance apply(Radiance radiance, Scalar distance, Binder binder) {
        Arguments fog = structure.arguments(PREFIX, binder);
        Scalar amount = Guard.call(model, () -> model.amount(fog, distance));
        return radiance.mul(Vec3.all(amount.oneMinus()))
                .add(Radiance.plain(fog.get(CommonParameters.FOG_COLOR).mul(amount)));
    }
}
