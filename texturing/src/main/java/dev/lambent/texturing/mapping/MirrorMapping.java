package dev.lambent.texturing.mapping;

import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.plugin.Arguments;
import dev.lambent.surface.SurfacePoint;
import dev.lambent.texture.TextureMapping;
import java.util.function.Function;

/** Blinn and Newell (1976): the coordinates are the line of sight mirrored about the normal, in the world's axes. */
public final class MirrorMapping implements TextureMapping {

    @Override
    public String name() {
        return "mirror";
    }

    @Override
    public String description() {
        return "The direction that a mirror shows";
    }

    @Override
    public Vec4 sample(Arguments map, SurfacePoint point, Function<Vec3, Vec4> texture) {
        Vec3 smooth = point.view().mirrorAbout(point.smoothNormal());
        // Relief has no usable slopes, so the pixel is taken to span what it would on the smooth surface.
        return texture.apply(point.view().mirrorAbout(point.normal()).withSlopes(smooth.dx(), smooth.dy()));
    }
}
