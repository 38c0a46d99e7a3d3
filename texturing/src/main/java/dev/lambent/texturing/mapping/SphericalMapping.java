package dev.lambent.texturing.mapping;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.List;
import java.util.function.Function;

/** Lays the texture as on a globe: u is the longitude and v the latitude. */
public final class SphericalMapping implements TextureMapping {

    @Override
    public String name() {
        return "spherical";
    }

    @Override
    public String description() {
        return "By longitude and latitude";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Projection.AXIS, Projection.SPACE);
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        Vec3 at = Projection.alongAxis(map, point);
        return texture.apply(Projection.flat(
                Projection.longitude(at), at.z().atan2(at.xy().length()).div(Math.PI / 2)));
    }
}
