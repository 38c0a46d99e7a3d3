package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.surface.Shading;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a shading mode's functions in the vertex or the pixel program. */
final class ShadingStages implements Shading {
    private final BoundMaterial material;
    private final Function<BoundMaterial.MappedSurface, Vec3> lighting;
    private final boolean colored;
    private final Varyings varyings;
    private final SurfacePoint vertex;
    private final SurfacePoint pixel;
    private @Nullable Vec3 fixedTexel;

    ShadingStages(BoundMaterial material, Function<BoundMaterial.MappedSurface, Vec3> lighting, ShaderParts parts) {
        this.material = material;
        this.lighting = lighting;
        colored = parts.colored;
        varyings = parts.varyings;
        vertex = parts.vertex;
        pixel = parts.pixel;
    }

    @Override
    public Arguments arguments() {
        return material.arguments;
    }

    @Override
    public Vec3 light(SurfacePoint point) {
        return lighting.apply(fixedTexel == null ? material.at(point) : material.at(point, fixedTexel));
    }

    @Override
    public Vec3 perPixel(Function<SurfacePoint, Vec3> function) {
        return function.apply(pixel);
    }

    @Override
    public Vec3 perVertex(Function<SurfacePoint, Vec3> function) {
        return interpolated(() -> function.apply(vertex));
    }

    @Override
    public Vec3 perFace(Function<SurfacePoint, Vec3> function) {
        return interpolated(() -> function.apply(Points.atFace(colored)));
    }

    /** A colour map keeps its detail: the vertex is lit as black and as white, and each pixel's texel blends the two. */
    private Vec3 interpolated(Supplier<Vec3> atVertex) {
        Optional<Vec3> texel = material.colorTexel(pixel);
        if (texel.isEmpty()) {
            return varyings.interpolate(atVertex.get());
        }
        fixedTexel = Vec3.ZERO;
        Vec3 black = varyings.interpolate(atVertex.get());
        fixedTexel = Vec3.ONE;
        Vec3 white = varyings.interpolate(atVertex.get());
        fixedTexel = null;
        return black.add(white.sub(black).mul(texel.get()));
    }
}
