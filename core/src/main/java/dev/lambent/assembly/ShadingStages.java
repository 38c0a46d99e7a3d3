package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.surface.Shading;
import dev.lambent.surface.SurfacePoint;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a shading mode's functions in the vertex or the pixel program. */
final class ShadingStages implements Shading {
    private final BoundMaterial material;
    private final MappedSurface pixel;
    private final Function<MappedSurface, Vec3> lighting;
    private final ShaderParts parts;
    private @Nullable Vec3 fixedColor;

    ShadingStages(MappedSurface pixel, Function<MappedSurface, Vec3> lighting, ShaderParts parts) {
        material = pixel.material;
        this.pixel = pixel;
        this.lighting = lighting;
        this.parts = parts;
    }

    @Override
    public Arguments arguments() {
        return material.arguments;
    }

    @Override
    public Vec3 light(SurfacePoint point) {
        return lighting.apply(
                point.equals(pixel.point())
                        ? pixel
                        : fixedColor == null ? material.at(point) : material.at(point, fixedColor));
    }

    @Override
    public Vec3 perPixel(Function<SurfacePoint, Vec3> function) {
        return function.apply(pixel.point());
    }

    @Override
    public Vec3 perVertex(Function<SurfacePoint, Vec3> function) {
        return interpolated(() -> function.apply(parts.vertex));
    }

    @Override
    public Vec3 perFace(Function<SurfacePoint, Vec3> function) {
        return interpolated(() -> function.apply(Points.atFace(parts.colored)));
    }

    /** A colour map keeps its detail: the vertex is lit as black and as white, and each pixel's colour blends the two. */
    private Vec3 interpolated(Supplier<Vec3> atVertex) {
        if (!pixel.point().normal().equals(parts.pixel.normal())) {
            parts.binder
                    .context()
                    .diagnostics()
                    .warn(material.arguments
                            .values
                            .origin()
                            .describe("bumps and normal maps do not show unless each pixel is lit; use phong shading"));
        }
        if (!material.hasColorMap()) {
            return parts.varyings.interpolate(atVertex.get());
        }
        fixedColor = Vec3.ZERO;
        Vec3 black = parts.varyings.interpolate(atVertex.get());
        fixedColor = Vec3.ONE;
        Vec3 white = parts.varyings.interpolate(atVertex.get());
        fixedColor = null;
        return black.add(white.sub(black).mul(pixel.color()));
    }
}
