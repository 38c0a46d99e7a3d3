package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import org.apiguardian.api.API;

/**
 * Decides where on a triangle lighting is computed, and what becomes of it. A ray tracer runs the modes that light only
 * the pixel's own point.
 */
@API(status = API.Status.STABLE)
public interface ShadingMode extends Plugin {
    /** The kind of these plugins. */
    Kind<ShadingMode> KIND =
            Kind.of("shading mode", ShadingMode.class).withCommonParameters(CommonParameters.ofMaterial());

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns a pixel's reflected light; Gouraud's is {@code shading.perVertex(shading::light)}. */
    Vec3 shade(Shading shading);

    /**
     * Returns whether this only lights each pixel and changes nothing, as {@code shading.perPixel(shading::light)} does. A
     * ray tracer then saves the work of finding all of a point's direct light at once.
     */
    default boolean isPlainLighting() {
        return false;
    }
}
