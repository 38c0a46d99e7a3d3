package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Lobe;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.surface.Transmission;
import java.util.Optional;

/**
 * Rough glass as a lamp behind it sees it. It sends on what it would reflect to the eye's mirror image (Kulla and Conty 2017),
 * as in KHR_materials_transmission.
 *
 * @param point the far side, seen from that mirror image
 */
record BacklitGlass(SurfacePoint point, Transmission glass) implements Receiver {
    /** Lamps themselves are never seen, so their glow fades out as the blur falls from the second of these to the first. */
    private static final double CLEAR = 0.02;

    private static final double FROSTED = 0.06;

    static BacklitGlass behind(SurfacePoint front, Transmission glass) {
        return new BacklitGlass(
                front.withNormal(front.normal().negate())
                        .withFaceNormal(front.faceNormal().negate())
                        .withView(front.view().mirrorAbout(front.normal()).negate()),
                glass);
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        Scalar alpha = glass.blur().square();
        Scalar cosine = point.normal().dot(toLight).max(0);
        // The density of visible facets holds the masking toward the eye; this is Smith's toward the light.
        Scalar masking = cosine.mul(2)
                .div(cosine.add(alpha.square().mix(Scalar.ONE, cosine.square()).sqrt())
                        .max(1e-6));
        return glass.share()
                .mul(Lobe.ggx(point.normal(), point.view(), alpha)
                        .density(toLight)
                        .mul(masking)
                        .mul(glass.blur().smoothstep(Scalar.of(CLEAR), Scalar.of(FROSTED))));
    }

    @Override
    public Smoothness smoothness() {
        return new Smoothness(Optional.empty(), glass.blur().square().max(0.01), Scalar.of(Math.PI));
    }

    @Override
    public Vec3 ambient() {
        return Vec3.ZERO;
    }

    /** The picture behind the glass shows the surroundings. */
    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        return Optional.of(Vec3.ZERO);
    }
}
