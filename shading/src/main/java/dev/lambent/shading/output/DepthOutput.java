package dev.lambent.shading.output;

import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;

/** The distance along the camera's axis, in scene units. */
public final class DepthOutput implements Output {

    @Override
    public String name() {
        return "depth";
    }

    @Override
    public String description() {
        return "Distance along the camera's axis";
    }

    @Override
    public Encoding encoding() {
        return Encoding.FLOAT;
    }

    @Override
    public boolean isGray() {
        return true;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return Vec3.all(at.depth());
    }
}
