package dev.lambent.shading.shape;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shapes;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.util.List;

/** A sphere of radius 1. */
public final class Sphere implements ShapeSource {
    private static final Parameter<Scalar> SEGMENTS = Parameter.number(
                    "segments", Shapes.SEGMENTS, "Sides around Y; there are half as many from pole to pole")
            .between(3, 1024)
            .whole();

    @Override
    public String name() {
        return "sphere";
    }

    @Override
    public String description() {
        return "A sphere of radius 1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEGMENTS);
    }

    @Override
    public Mesh mesh(ShapeArguments shape) {
        int segments = shape.integer(SEGMENTS);
        shape.checkTriangles(2L * segments * ((segments - 1) / 2));
        return Shapes.sphere(segments);
    }
}
