package dev.lambent.conformance;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The share of light that a model reflects: the integral of BRDF times cosine over all directions to the light.
 *
 * <p>Three Fibonacci lattices are combined by the balance heuristic of Veach and Guibas (1995): one even over the
 * hemisphere, and two that grow denser toward the mirror direction and toward the eye. A lobe a thousandth of a radian
 * wide in either place is still resolved.
 */
@API(status = API.Status.STABLE)
public final class Albedo {
    static final Vector3 NORMAL = new Vector3(0, 0, 1);

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** In radians. Within it, the dense lattices are even in angle; beyond it, in the angle's logarithm. */
    private static final double CORE = 1e-3;

    private static final double SPAN = StrictMath.log1p(Math.PI / 2 / CORE);
    private static final int POINTS = 4000;

    private Albedo() {}

    /** Returns the albedo seen from an angle to the normal, in degrees. */
    public static Color of(ModelProbe model, double degrees) {
        return of(model, direction(degrees, 0), POINTS);
    }

    /** Returns it for an eye that is also some degrees round from the tangent, for an anisotropic model. */
    public static Color of(ModelProbe model, double degrees, double azimuth) {
        return of(model, direction(degrees, azimuth), POINTS);
    }

    /** Returns the albedo seen from a unit vector, by a number of points in each lattice. */
    static Color of(ModelProbe model, Vector3 toEye, int points) {
        Vector3 across = NORMAL.cross(toEye).length() < 1e-9
                ? new Vector3(0, 1, 0)
                : NORMAL.cross(toEye).normalize();
        Vector3 along = across.cross(toEye);
        Vector3 total = Vector3.ZERO;
        for (int i = 0; i < points; i++) {
            double u = (i + 0.5) / points;
            Vector3 near = polar(CORE * StrictMath.expm1(u * SPAN), i * GOLDEN_ANGLE);
            for (Vector3 toLight : List.of(
                    polar(StrictMath.acos(u), i * GOLDEN_ANGLE),
                    near.mul(2 * near.dot(toEye)).sub(toEye),
                    along.mul(near.x()).add(across.mul(near.y())).add(toEye.mul(near.z())))) {
                if (toLight.z() > 0) {
                    Color value = model.reflect(NORMAL, toLight, toEye);
                    total = total.add(new Vector3(value.red(), value.green(), value.blue())
                            .mul(1 / (points * density(toLight, toEye))));
                }
            }
            // Only a model that wraps reflects anything from below the horizon.
            Color wrapped = model.reflect(NORMAL, polar(StrictMath.acos(-u), i * GOLDEN_ANGLE), toEye);
            total = total.add(new Vector3(wrapped.red(), wrapped.green(), wrapped.blue()).mul(2 * Math.PI / points));
        }
        return new Color(total.x(), total.y(), total.z());
    }

    /** Returns the sum of the three lattices' densities, per steradian. */
    private static double density(Vector3 toLight, Vector3 toEye) {
        Vector3 halfway = toLight.add(toEye).normalize();
        return 1 / (2 * Math.PI)
                + densityAbout(NORMAL, halfway) / (4 * halfway.dot(toEye))
                + densityAbout(toEye, toLight);
    }

    private static double densityAbout(Vector3 axis, Vector3 direction) {
        double sine = axis.cross(direction).length();
        double cosine = axis.dot(direction);
        return cosine < 0 ? 0 : 1 / (SPAN * (StrictMath.atan2(sine, cosine) + CORE) * 2 * Math.PI * sine);
    }

    /** Returns the unit vector at an angle from the normal and an azimuth, both in degrees. */
    static Vector3 direction(double fromNormal, double azimuth) {
        return polar(Math.toRadians(fromNormal), Math.toRadians(azimuth));
    }

    private static Vector3 polar(double theta, double phi) {
        double sine = StrictMath.sin(theta);
        return new Vector3(sine * StrictMath.cos(phi), sine * StrictMath.sin(phi), StrictMath.cos(theta));
    }
}
