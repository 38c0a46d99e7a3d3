package dev.lambent.texturing.mapping;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.List;
import java.util.function.Function;

/** Projects the texture along an axis, as a slide would be. It streaks on faces that run along the axis. */
public final class PlanarMapping implements TextureMapping {

    @Override
    public String name() {
        return "planar";
    }

    @Override
    public String description() {
        return "Projected along an axis";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Projection.AXIS, Projection.SPACE);
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        Vec3 at = Projection.alongAxis(map, point);
        return texture.apply(Projection.flat(at.x(), at.y()));
    }
}
