package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.surface.SurfacePoint;
import java.util.stream.Stream;

/** Measures a highlight at a point, by how much it falls when the halfway vector tilts a little. */
final class HighlightWidth {
    /** In radians. */
    private static final double TILT = 0.01;

    private static final double LEAST = 0.001;

    private HighlightWidth() {}

    /**
     * Returns the width in L of the GGX lobe that falls as the reflection does, by 1 / (1 + tilt² / alpha²)². An isotropic
     * lobe is narrowest across the plane of incidence, and another may be so along or across the tangent.
     */
    static Scalar of(Receiver receiver, boolean anisotropic) {
        SurfacePoint point = receiver.point();
        Vec3 normal = point.normal();
        Vec3 view = point.view();
        Vec3 side = normal.cross(view.add(Vec3.of(1e-5, 2e-5, 3e-5))).normalize();
        Scalar top = receiver.reflect(view.mirrorAbout(normal)).luminance();
        Scalar beside = (anisotropic ? Stream.of(point.tangent(), point.bitangent()) : Stream.of(side))
                .map(way -> receiver.reflect(
                                view.mirrorAbout(normal.add(way.mul(TILT)).mul(1 / Math.sqrt(1 + TILT * TILT))))
                        .luminance())
                .reduce(Scalar::min)
                .orElseThrow();
        Scalar steepness =
                top.div(beside.max(1e-12)).max(0).sqrt().sub(1).max(1e-6).sqrt();
        return normal.dot(view).abs().max(0.2).mul(2 * TILT).div(steepness).clamp(LEAST, 1);
    }
}
