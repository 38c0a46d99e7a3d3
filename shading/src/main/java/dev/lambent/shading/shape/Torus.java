package dev.lambent.shading.shape;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shapes;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.util.List;

/** A ring that lies flat, with an outer radius of 1. */
public final class Torus implements ShapeSource {
    private static final Parameter<Scalar> SEGMENTS = Parameter.number(
                    "segments", Shapes.SEGMENTS, "Sides around Y; there are half as many around the tube")
            .between(3, 1024)
            .whole();
    private static final Parameter<Scalar> TUBE =
            Parameter.number("tube", Shapes.TUBE, "The radius of the tube").between(0.001, 0.5);

    @Override
    public String name() {
        return "torus";
    }

    @Override
    public String description() {
        return "A ring that lies flat, with an outer radius of 1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEGMENTS, TUBE);
    }

    @Override
    public Mesh mesh(ShapeArguments shape) {
        int segments = shape.integer(SEGMENTS);
        shape.checkTriangles(2L * segments * ((segments - 1) / 2));
        return Shapes.torus(segments, shape.number(TUBE));
    }
}
