package dev.lambent.texturing.mapping;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.OptionalInt;
import java.util.function.Function;

/** The mesh's own texture coordinates. */
public final class UvMapping implements TextureMapping {

    @Override
    public String name() {
        return "uv";
    }

    @Override
    public String description() {
        return "The mesh's texture coordinates";
    }

    @Override
    public boolean followsTangents() {
        return true;
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        return texture.apply(Vec3.of(point.uv().x(), point.uv().y(), Scalar.ZERO));
    }

    @Override
    public OptionalInt uvSet() {
        return OptionalInt.of(0);
    }
}
