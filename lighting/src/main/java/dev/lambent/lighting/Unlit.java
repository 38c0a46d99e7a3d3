package dev.lambent.lighting;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/** A colour that is shown as it is, whatever the lights: for scans, labels and diagrams. */
public final class Unlit implements ReflectionModel {
    private static final Parameter<Vec3> COLOR = Parameter.color("color", 1, "Colour of the surface");

    @Override
    public String name() {
        return "unlit";
    }

    @Override
    public String description() {
        return "A colour that ignores lights and tone mapping";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLOR);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        return Vec3.ZERO;
    }

    @Override
    public boolean isLit() {
        return false;
    }
}
