package com.example.pipeline;

import dev.lambent.camera.CameraModel;
import dev.lambent.camera.CameraRay;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

public final class ShiftLens implements CameraModel {
    private static final Parameter<Scalar> FOCAL =
            Parameter.number("focal", 35, "Focal length in mm").between(5, 2000);
    private static final Parameter<Scalar> SHIFT =
            Parameter.number("shift", 0, "Rise of the lens in mm").between(-20, 20);

    @Override
    public String name() {
        return "shift-lens";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FOCAL, SHIFT);
    }

    @Override
    public CameraRay ray(Arguments camera, Vec2 point, Scalar aspect) {
        // The sensor is 36 mm wide.
        Scalar x = point.x().mul(18);
        Scalar y = point.y().mul(18).div(aspect).add(camera.get(SHIFT));
        return CameraRay.toward(Vec3.of(x, y, camera.get(FOCAL).negate()));
    }
}
