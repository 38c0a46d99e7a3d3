package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Ordered;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Adds a feature, such as relief or a light map, to materials of any model. Its parameters are keys of every material,
 * and it applies to those that set the first of them. Override only the steps that it needs; they run in this order.
 * Where several effects take one step, {@link #after()} and {@link #before()} say which goes first.
 */
@API(status = API.Status.STABLE)
public interface SurfaceEffect extends Ordered {
    /** The kind of these plugins. */
    Kind<SurfaceEffect> KIND = Kind.of("surface effect", SurfaceEffect.class);

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /** Returns how far a vertex moves in the world, if it does. The mesh is then divided finely, without cracks. */
    default Optional<Vec3> displacement(Surface surface) {
        return Optional.empty();
    }

    /** Returns the point that the eye really sees in a pixel, where the material's maps are then read. */
    default SurfacePoint shift(Surface surface) {
        return surface.point();
    }

    /** Returns the unit normal that lighting uses in a pixel. */
    default Vec3 normal(Surface surface) {
        return surface.point().normal();
    }

    /** Returns the share of the light from a unit direction that the surface's own relief lets through. */
    default Scalar selfShadow(Surface surface, Vec3 toLight) {
        return Scalar.ONE;
    }

    /** Returns what a punctual light of strength 1 adds by passing through the object. Shadows do not dim it. */
    default Vec3 translucency(Surface surface, Vec3 toLight) {
        return Vec3.ZERO;
    }

    /** Returns light that the surface shows whatever the scene's lights. */
    default Vec3 radiance(Surface surface) {
        return Vec3.ZERO;
    }

    /** Returns a colour, times its alpha, and that alpha, to lay over the shaded surface. It is shown as an unlit colour is. */
    @API(status = API.Status.EXPERIMENTAL)
    default Vec4 overlay(Surface surface) {
        return Vec4.ZERO;
    }

    /** Returns the mean square of the slopes that {@link #normal} averages away within the pixel. It widens highlights. */
    @API(status = API.Status.EXPERIMENTAL)
    default Scalar slopeVariance(Surface surface) {
        return Scalar.ZERO;
    }

    /** Returns the {@link Surface#stretch} of those slopes, if they are grooves. */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<Vec3> stretch(Surface surface) {
        return Optional.empty();
    }
}
