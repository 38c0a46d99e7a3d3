package dev.lambent.shading.shape;

import dev.lambent.expr.Scalar;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Shapes;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.util.List;

/** A cube from -1 to 1. */
public final class Box implements ShapeSource {
    private static final Parameter<Scalar> SEGMENTS = Parameter.number(
                    "segments", 1, "Parts that each edge is cut into")
            .between(1, 512)
            .whole();

    @Override
    public String name() {
        return "box";
    }

    @Override
    public String description() {
        return "A cube from -1 to 1";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEGMENTS);
    }

    @Override
    public Mesh mesh(ShapeArguments shape) {
        int segments = shape.integer(SEGMENTS);
        shape.checkTriangles(12L * segments * segments);
        return Shapes.box(segments);
    }
}
