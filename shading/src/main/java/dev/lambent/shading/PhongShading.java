package dev.lambent.shading;

import dev.lambent.expr.Vec3;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;

/** Phong (1975): interpolates the normals and lights each pixel. */
public final class PhongShading implements ShadingMode {
    @Override
    public String name() {
        return "phong";
    }

    @Override
    public String description() {
        return "Lights each pixel";
    }

    @Override
    public Vec3 shade(Shading shading) {
        return shading.perPixel(shading::light);
    }

    @Override
    public boolean isPlainLighting() {
        return true;
    }
}
