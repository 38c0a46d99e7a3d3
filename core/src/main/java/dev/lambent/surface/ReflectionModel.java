package dev.lambent.surface;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.Kind;
import dev.lambent.plugin.Plugin;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How a surface reflects light. {@link #reflect} alone is enough for every light and every backend.
 *
 * <p>The first colour among the parameters is the colour of the surface: vertex colours multiply it, {@code ambient}
 * defaults to it, and it is carried over when one model replaces another.
 */
@API(status = API.Status.STABLE)
public interface ReflectionModel extends Plugin {
    /** The kind of these plugins. */
    Kind<ReflectionModel> KIND =
            Kind.of("reflection model", ReflectionModel.class).withCommonParameters(CommonParameters.ofMaterial());

    @Override
    default Kind<?> kind() {
        return KIND;
    }

    /**
     * Returns the BRDF times N·L, per steradian: {@code kd (N·L) / pi} for Lambert. It is called while a program is
     * assembled, not for each pixel. The result is ignored where the light is below the horizon, unless it {@link #wraps()}.
     */
    Vec3 reflect(Surface surface, Directions at);

    /**
     * Returns the part of {@link #reflect} that is a highlight; the rest counts as diffuse. It matters only where a
     * light has separate colours for the two, or one term is drawn alone.
     */
    default Vec3 specular(Surface surface, Directions at) {
        return Vec3.ZERO;
    }

    /**
     * Returns the radiance toward the eye under an environment, if the model has a quick way to it. Otherwise one is
     * derived from {@link #reflect}, by fitting a few round lobes to it.
     */
    default Optional<Vec3> reflectEnvironment(Surface surface, Environment environment) {
        return Optional.empty();
    }

    /**
     * Returns the share of light that {@link #reflect} leaves out because it bounces more than once between the facets of
     * a rough surface. A backend in which light bounces scatters it evenly; {@link #reflectEnvironment} should hold it.
     */
    default Vec3 multipleScattering(Surface surface) {
        return Vec3.ZERO;
    }

    /**
     * Returns the share of even light that {@link #reflect} and {@link #multipleScattering} give together, if {@link
     * #reflectEnvironment} gives another. Where it exceeds 1, a backend in which light bounces divides the model by it.
     */
    default Optional<Vec3> directionalAlbedo(Surface surface) {
        return Optional.empty();
    }

    /** Returns where the model reflects most, if it knows. Otherwise a path tracer uses the lobes that are fitted to it. */
    default Optional<Lobe> lobe(Surface surface) {
        return Optional.empty();
    }

    /** Returns the radiance that the surface gives off toward the eye: its {@code emission}, unless a coat dims that. */
    default Vec3 emit(Surface surface) {
        return surface.get(CommonParameters.EMISSION);
    }

    /** Returns how what lies behind shows through the surface, if it does. It is asked for each pixel. */
    default Optional<Transmission> transmit(Surface surface) {
        return Optional.empty();
    }

    /**
     * Returns the share of the light on the far side that the surface scatters evenly toward the eye's side, if it is
     * translucent: the albedo of a Lambertian BTDF.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<Vec3> transmitDiffusely(Surface surface) {
        return Optional.empty();
    }

    /**
     * Returns whether {@link #reflect} counts where the light is below the horizon too, as for wrapped lighting. {@link
     * Directions#signedNDotL()} is then negative.
     */
    default boolean wraps() {
        return false;
    }

    /** Returns whether lights matter. If not, a pixel is the colour of the surface, and is not tone mapped. */
    default boolean isLit() {
        return true;
    }

    /**
     * Returns the colour of the surface, if that is not the first colour parameter, as when it comes from a data file.
     * Ambient light, light maps and the albedo pass show it. It must not call {@link Surface#color}, which calls this.
     */
    default Optional<Vec3> color(Surface surface) {
        return Optional.empty();
    }

    /** Returns whether the model claims to be reciprocal and to reflect no more light than it receives. */
    default boolean isPhysical() {
        return false;
    }

    /** Returns whether the model claims that its BRDF stays the same when light and eye change places. */
    default boolean isReciprocal() {
        return isPhysical();
    }
}
