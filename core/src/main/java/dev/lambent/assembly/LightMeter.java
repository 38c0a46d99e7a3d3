package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.light.Receiver;
import dev.lambent.surface.Environment;
import dev.lambent.surface.Sunlit;
import dev.lambent.surface.SurfacePoint;
import java.util.List;
import java.util.Optional;

/** A white surface that faces a direction, and sees little of an environment but that direction. */
final class LightMeter implements Receiver {
    /** Blurs a panorama about as widely as the directions of a sky lie apart. */
    private static final double ROUGHNESS = 0.35;

    private final SurfacePoint point;
    private List<Sunlit.Sun> suns = List.of();

    LightMeter(Vec3 direction) {
        point = SurfacePoint.of(Vec3.ZERO, direction, direction);
    }

    @Override
    public SurfacePoint point() {
        return point;
    }

    @Override
    public Vec3 reflect(Vec3 toLight) {
        return Vec3.all(point.normal().dot(toLight).max(0).div(Math.PI));
    }

    @Override
    public Vec3 ambient() {
        return Vec3.ONE;
    }

    @Override
    public Optional<Vec3> reflectEnvironment(Environment environment) {
        suns = environment instanceof Sunlit split ? split.suns() : List.of();
        return Optional.of(environment.specular(point.normal(), Scalar.of(ROUGHNESS)));
    }

    /** Returns the small, bright sources of the environment that it was shown. */
    List<Sunlit.Sun> suns() {
        return suns;
    }
}
