package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.light.Smoothness;
import dev.lambent.surface.Environment;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;

/**
 * The far side of a translucent surface, as a light sees it: matte, and turned away from the eye.
 *
 * @param share the albedo of its Lambertian BTDF
 */
record TranslucentSide(SurfacePoint point, Vec3 share) implements Receiver {
    static TranslucentSide behind(SurfacePoint front, Vec3 share) {
        return new TranslucentSide(
                front.withNormal(front.normal().negate())
                        .withFaceNormal(front.faceNormal().negate())
                        .withView(front.view().negate()),
                share);
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        return share.mul(point.normal().dot(toLight).max(0).div(Math.PI));
    }

    @Override
    public Smoothness smoothness() {
        return new Smoothness(Optional.of(share), Scalar.of(Math.PI), Scalar.of(Math.PI));
    }

    /** Ambient light has no side, so the near one counts all of it. */
    @Override
    public Vec3 ambient() {
        return Vec3.ZERO;
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        return Optional.of(environment.diffuse(point.normal()).mul(share));
    }
}
