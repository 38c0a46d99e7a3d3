package dev.lambent.shading.output;

import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;

/** The unit normal n in the world that lighting uses, as (n + 1) / 2. */
public final class NormalOutput implements Output {

    @Override
    public String name() {
        return "normal";
    }

    @Override
    public String description() {
        return "The normal in the world, as (n + 1) / 2";
    }

    @Override
    public Encoding encoding() {
        return Encoding.UNIT;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return at.surface().point().normal().mul(0.5).add(0.5);
    }
}
