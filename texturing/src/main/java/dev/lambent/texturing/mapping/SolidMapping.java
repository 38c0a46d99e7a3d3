package dev.lambent.texturing.mapping;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.List;
import java.util.function.Function;

/** Carves the object out of a 3D texture (Peachey 1985; Perlin 1985). */
public final class SolidMapping implements TextureMapping {

    @Override
    public String name() {
        return "solid";
    }

    @Override
    public String description() {
        return "The position, for 3D textures";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Projection.SPACE);
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        return texture.apply(Projection.position(map, point).mul(0.5).add(0.5));
    }
}
