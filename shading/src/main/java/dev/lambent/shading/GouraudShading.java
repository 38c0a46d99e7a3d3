package dev.lambent.shading;

import dev.lambent.expr.Vec3;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;

/** Gouraud (1971): lights the vertices and interpolates the colours. It misses a highlight inside a triangle. */
public final class GouraudShading implements ShadingMode {
    @Override
    public String name() {
        return "gouraud";
    }

    @Override
    public String description() {
        return "Lights the vertices and blends their colours";
    }

    @Override
    public Vec3 shade(Shading shading) {
        return shading.perVertex(shading::light);
    }
}
