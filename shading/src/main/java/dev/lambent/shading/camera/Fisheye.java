package dev.lambent.shading.camera;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

/** The equidistant fisheye: the angle from the axis grows evenly with the distance from the picture's middle. */
public final class Fisheye implements CameraModel {
    private static final Parameter<Scalar> FOV = Parameter.number("fov", 180, "The angle across the circle, in degrees")
            .between(1, 360);

    @Override
    public String name() {
        return "fisheye";
    }

    @Override
    public String description() {
        return "An equidistant fisheye, in a circle that fits the picture";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOV);
    }

    @Override
    public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
        Vec2 onFilm = Vec2.of(point.x().mul(aspect), point.y()).div(aspect.min(1));
        Scalar radius = onFilm.length();
        Scalar angle = radius.mul(camera.get(FOV).toRadians().div(2));
        Vec2 sideways = onFilm.mul(angle.sin().div(radius.max(1e-20)));
        return CameraRay.toward(Vec3.of(sideways.x(), sideways.y(), angle.cos().negate()))
                .onlyIf(radius.atMost(1));
    }
}
