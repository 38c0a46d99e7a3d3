package dev.lambent.shading;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Vec3;

/** Leaves light as it is, so that an 8-bit picture clamps it. */
public final class NoToneMapper implements ToneMapper {
    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "Clamps";
    }

    @Override
    public Vec3 map(Vec3 color) {
        return color;
    }
}
