package dev.lambent.shading.camera;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.scene.Camera;
import java.util.List;
import java.util.Optional;

/** A pinhole camera: the picture is 2 d tan(fov / 2) high at the depth d. */
public final class Perspective implements CameraModel {
    private static final Parameter<Scalar> FOV = Parameter.number("fov", 40, "The vertical field of view, in degrees")
            .between(0.001, 179.9);

    @Override
    public String name() {
        return "perspective";
    }

    @Override
    public String description() {
        return "A pinhole: straight lines stay straight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOV);
    }

    @Override
    public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
        Scalar half = camera.get(FOV).toRadians().div(2);
        return CameraRay.toward(Vec3.of(
                point.x().mul(aspect), point.y(), half.cos().div(half.sin()).negate()));
    }

    @Override
    public Optional<Camera> asPlain(PlainArguments camera, Camera placed) {
        return Optional.of(placed.withFov(camera.number(FOV)));
    }
}
