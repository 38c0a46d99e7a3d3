package dev.lambent.shading.output;

import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;

/** White where there is a surface, and black elsewhere. */
public final class MaskOutput implements Output {

    @Override
    public String name() {
        return "mask";
    }

    @Override
    public String description() {
        return "White where there is a surface";
    }

    @Override
    public Encoding encoding() {
        return Encoding.UNIT;
    }

    @Override
    public boolean isGray() {
        return true;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return Vec3.ONE;
    }
}
