package dev.lambent.shading.output;

import dev.lambent.expr.Vec3;
import dev.lambent.output.Output;
import dev.lambent.output.VisibleSurface;
import dev.lambent.plugin.Arguments;

/** The colour of the surface, with its maps and without light. */
public final class AlbedoOutput implements Output {

    @Override
    public String name() {
        return "albedo";
    }

    @Override
    public String description() {
        return "The colour of the surface";
    }

    @Override
    public Encoding encoding() {
        return Encoding.COLOR;
    }

    @Override
    public Vec3 value(Arguments output, VisibleSurface at) {
        return at.surface().color();
    }
}
