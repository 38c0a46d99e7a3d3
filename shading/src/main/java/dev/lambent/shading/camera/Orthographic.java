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

/** Parallel lines of sight, as in a technical drawing. */
public final class Orthographic implements CameraModel {
    private static final Parameter<Scalar> HEIGHT = Parameter.number(
                    "height", 2, "The height of the picture, in scene units")
            .atLeast(1e-9)
            .required();

    @Override
    public String name() {
        return "orthographic";
    }

    @Override
    public String description() {
        return "Parallel lines of sight: size does not change with depth";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HEIGHT);
    }

    @Override
    public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
        Vec3 onFilm = Vec3.of(point.x().mul(aspect), point.y(), Scalar.ZERO);
        return CameraRay.of(onFilm.mul(camera.get(HEIGHT).div(2)), Vec3.of(0, 0, -1));
    }

    @Override
    public Optional<Camera> asPlain(PlainArguments camera, Camera placed) {
        return Optional.of(placed.withOrthographicHeight(camera.number(HEIGHT)));
    }
}
