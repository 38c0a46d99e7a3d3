package dev.lambent.lighting;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;
import java.util.List;

/** KHR_materials_transmission, volume, ior and dispersion: what light does inside a dielectric. */
final class Glass {
    static final Parameter<Scalar> IOR =
            Parameter.number("ior", 1.5, "Index of refraction").atLeast(0);
    static final Parameter<Scalar> TRANSMISSION = Parameter.number(
                    "transmission", 0, "Share of the base that light passes through")
            .between(0, 1);
    private static final Parameter<Scalar> THICKNESS = Parameter.number(
                    "thickness", 0, "Of the glass, in the mesh's own units; 0 is a thin sheet")
            .atLeast(0);
    private static final Parameter<Vec3> COLOR =
            Parameter.color("attenuationColor", 1, "What white light becomes over the attenuation distance");
    private static final Parameter<Scalar> DISTANCE =
            Parameter.number("attenuationDistance", 1, "In scene units").atLeast(0);
    private static final Parameter<Scalar> DISPERSION = Parameter.number(
                    "dispersion", 0, "How far thick glass parts the colours: 20 over the Abbe number")
            .atLeast(0);
    static final List<Parameter<?>> PARAMETERS = List.of(IOR, TRANSMISSION, THICKNESS, COLOR, DISTANCE, DISPERSION);

    private Glass() {}

    static Scalar f0(Surface surface) {
        return surface.get(IOR).sub(1).div(surface.get(IOR).add(1)).square();
    }

    /**
     * What a mesh encloses.
     *
     * @param thickness in the mesh's own units; 0 is a thin sheet
     * @param color what white light becomes over the distance
     */
    record Volume(Scalar ior, Scalar thickness, Vec3 color, Scalar distance) {
        /** glTF takes 0 to be infinite. */
        Scalar index() {
            return ior.greaterThan(0).select(ior.max(1), Scalar.of(1e4));
        }

        static Volume of(Surface surface) {
            return new Volume(surface.get(IOR), surface.get(THICKNESS), surface.get(COLOR), surface.get(DISTANCE));
        }

        /** Returns the thickness in the world. */
        Scalar length(SurfacePoint point) {
            return thickness.mul(point.position()
                    .dx()
                    .length()
                    .div(point.objectPosition().dx().length().max(1e-30)));
        }

        /** Returns the share of light that is left after that. */
        Vec3 kept(SurfacePoint point) {
            return color.map(channel -> channel.min(1).pow(length(point).div(distance.max(1e-30))));
        }
    }

    static Transmission through(Surface surface, Vec3 entering, Scalar roughness) {
        SurfacePoint point = surface.point();
        Volume volume = Volume.of(surface);
        Transmission plain = through(point, entering, roughness, volume);
        if (!surface.has(DISPERSION)) {
            return plain;
        }
        // The indices of blue and red differ by (n - 1) / V, with V the Abbe number. That of red stays above 1.
        Scalar ior = volume.index();
        Scalar spread = ior.sub(1).mul(surface.get(DISPERSION).div(40).min(0.99));
        Vec3 apart = refracted(point, ior.add(spread)).sub(refracted(point, ior.sub(spread)));
        return plain.dispersed(new Transmission.Dispersion(
                volume.thickness.greaterThan(0).select(spread, Scalar.ZERO),
                apart.mul(volume.length(point).mul(0.5))));
    }

    /** Snell's law. */
    private static Vec3 refracted(SurfacePoint point, Scalar ior) {
        Vec3 sideways = point.view().flattenedAlong(point.normal()).div(ior).negate();
        return sideways.sub(
                point.normal().mul(sideways.lengthSquared().oneMinus().max(0).sqrt()));
    }

    /** Returns the way through the glass: refracted on entering, and as long as the glass is thick. */
    static Transmission through(SurfacePoint point, Vec3 entering, Scalar roughness, Volume volume) {
        Scalar ior = volume.index();

        Bool solid = volume.thickness.greaterThan(0);
        Vec3 absorption = volume.color.map(
                channel -> channel.clamp(1e-6, 1).log().negate().div(volume.distance.max(1e-30)));
        // An index of 1 bends no light, however rough the surface.
        return Transmission.of(entering.mul(volume.kept(point)))
                .into(entering, solid.select(ior, Scalar.ONE), solid.select(absorption, Vec3.ZERO))
                .through(refracted(point, ior).mul(volume.length(point)))
                .blurred(roughness.mul(ior.mul(2).sub(2).saturate()));
    }
}
