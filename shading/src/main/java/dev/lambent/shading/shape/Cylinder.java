package dev.lambent.shading.shape;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shapes;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.util.List;

/** A closed cylinder of radius 1, from y = -1 to 1. */
public final class Cylinder implements ShapeSource {
    private static final Parameter<Scalar> SEGMENTS = Parameter.number("segments", Shapes.SEGMENTS, "Sides around Y")
            .between(3, 1024)
            .whole();

    @Override
    public String name() {
        return "cylinder";
    }

    @Override
    public String description() {
        return "A closed cylinder of radius 1, from y = -1 to 1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEGMENTS);
    }

    @Override
    public Mesh mesh(ShapeArguments shape) {
        int segments = shape.integer(SEGMENTS);
        shape.checkTriangles(4L * segments);
        return Shapes.cylinder(segments);
    }
}
