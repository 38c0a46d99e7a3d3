package dev.lambent.shading.camera;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;

/**
 * The equirectangular projection: x is the longitude and y the latitude. Looking along +X with +Y up, it gives the picture
 * that an environment light reads.
 */
public final class Panorama implements CameraModel {

    @Override
    public String name() {
        return "panorama";
    }

    @Override
    public String description() {
        return "All directions, by longitude and latitude";
    }

    @Override
    public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
        Scalar longitude = point.x().mul(Math.PI);
        Scalar latitude = point.y().mul(Math.PI / 2);
        Scalar level = latitude.cos();
        return CameraRay.toward(Vec3.of(
                longitude.sin().mul(level),
                latitude.sin(),
                longitude.cos().mul(level).negate()));
    }
}
