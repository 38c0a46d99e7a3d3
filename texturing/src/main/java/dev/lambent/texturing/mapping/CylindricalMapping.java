package dev.lambent.texturing.mapping;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.List;
import java.util.function.Function;

/** Wraps the texture around an axis, as a label is: u is the turn and v the height. */
public final class CylindricalMapping implements TextureMapping {

    @Override
    public String name() {
        return "cylindrical";
    }

    @Override
    public String description() {
        return "Wrapped around an axis";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Projection.AXIS, Projection.SPACE);
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        Vec3 at = Projection.alongAxis(map, point);
        return texture.apply(Projection.flat(Projection.longitude(at), at.z()));
    }
}
