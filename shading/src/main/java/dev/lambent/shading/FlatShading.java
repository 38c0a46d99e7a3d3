package dev.lambent.shading;

import dev.lambent.expr.Vec3;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;

/** Lights each triangle once, at its centroid and with its face normal. It shows how a mesh is built. */
public final class FlatShading implements ShadingMode {
    @Override
    public String name() {
        return "flat";
    }

    @Override
    public String description() {
        return "Lights each triangle once";
    }

    @Override
    public Vec3 shade(Shading shading) {
        return shading.perFace(shading::light);
    }
}
