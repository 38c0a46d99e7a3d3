package com.example.pipeline;

import dev.lambent.expr.Scalar;
import dev.lambent.math.Vector3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.ShapeBuilder;
import dev.lambent.shape.ShapeArguments;
import dev.lambent.shape.ShapeSource;
import java.util.List;

public final class Gear implements ShapeSource {
    private static final Parameter<Scalar> TEETH =
            Parameter.number("teeth", 16, "How many teeth").between(3, 1000).whole();
    private static final Vector3 HALF = new Vector3(0, 0.15, 0);

    @Override
    public String name() {
        return "gear";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TEETH);
    }

    @Override
    public Mesh mesh(ShapeArguments shape) {
        ShapeBuilder mesh = shape.builder();
        int corners = 4 * shape.integer(TEETH);
        for (int i = 0; i < corners; i++) {
            Vector3 from = rim(i, corners);
            Vector3 to = rim((i + 1) % corners, corners);
            mesh.face(HALF, from.add(HALF), to.add(HALF));
            mesh.face(from.sub(HALF), to.sub(HALF), to.add(HALF), from.add(HALF));
            mesh.face(HALF.mul(-1), to.sub(HALF), from.sub(HALF));
        }
        return mesh.build();
    }

    private static Vector3 rim(int corner, int corners) {
        double angle = 2 * Math.PI * corner / corners;
        return new Vector3(StrictMath.sin(angle), 0, StrictMath.cos(angle)).mul(corner % 4 < 2 ? 1 : 0.8);
    }
}
