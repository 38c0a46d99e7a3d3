package dev.lambent.pipeline;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import org.apiguardian.api.API;

/** Turns light into the colours that are shown. The standard one asks the tone mapper. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface DisplayStage {
    /**
     * Returns the linear colour for light that has been exposed. It is asked while programs are assembled, not for each pixel,
     * and not for OpenEXR unless a tone mapper is named.
     */
    Vec3 map(ToneMapper mapper, Arguments values, Vec3 light);
}
