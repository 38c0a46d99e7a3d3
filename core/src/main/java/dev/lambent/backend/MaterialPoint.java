package dev.lambent.backend;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.light.Receiver;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.Surface;
import dev.lambent.surface.Transmission;
import java.util.Optional;
import org.apiguardian.api.API;

/** A material at one point, with its maps and relief applied. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface MaterialPoint extends Receiver {
    /** Returns the material's values. */
    Surface surface();

    /** Returns whether lights matter; if not, it shows the colour of the surface. */
    boolean isLit();

    /** Returns the share of the surface that is there: a constant 1 if it is opaque, and 0 or 1 if it is cut out. */
    Scalar opacity();

    /** Returns the radiance that it gives off toward the eye. */
    Vec3 emission();

    /** Returns an unlit colour, times its alpha, and that alpha, which covers all else that the point shows. */
    Vec4 overlay();

    /** Returns the radiance that stands in for light from other surfaces, such as ambient light and light maps. */
    Vec3 fill();

    /** Returns the radiance that it reflects from extended lights beyond every object, if nothing hides them. */
    Vec3 skyLight();

    /** Returns what a shading mode shows where the point reflects some light, unless the mode asks about other points. */
    Optional<Vec3> shade(ShadingMode mode, Vec3 light);

    /** Returns the part of {@link #reflect} that is a highlight. */
    Vec3 specular(Vec3 toLight);

    /** Returns the share of light that bounces more than once between facets, which {@link #reflect} leaves out. */
    Vec3 multipleScattering();

    /** Returns the share of even light that it reflects toward the eye, if that is known. */
    Optional<Vec3> albedo();

    /** Returns what the lobes that are fitted to it reflect, if it has no way of its own to an environment. */
    Optional<Vec3> reflectFitted(Environment environment);

    /** Returns where the model reflects most, if it knows. */
    Optional<Lobe> lobe();

    /** Returns how light passes through, if it does. */
    Optional<Transmission> transmission();

    /** Returns the share of the light on the far side that it scatters evenly toward the eye's, if it is translucent. {@link #reflect} and {@link #lobe} hold that too. */
    Optional<Vec3> diffuseTransmission();

    /** Returns the point with the index of refraction of one colour, which is -1 for red, 0 for green and 1 for blue. */
    MaterialPoint dispersed(Scalar color);
}
