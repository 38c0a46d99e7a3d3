package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.surface.Environment;

/** The same light from everywhere, under which a surface shows its albedo. */
enum EvenLight implements Environment {
    WHITE;

    @Override
    public Vec3 diffuse(Vec3 normal) {
        return Vec3.ONE;
    }

    @Override
    public Vec3 specular(Vec3 direction, Scalar roughness) {
        return Vec3.ONE;
    }
}
