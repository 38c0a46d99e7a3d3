package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.occlusion.Visibility;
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
    private final MappedSurface pixel;
    private final LightRig lights;
    private final ShaderParts parts;
    private @Nullable Vec3 fixedColor;
    private boolean inVertexProgram;

    /** What the pixel sees of distant lights, if any of them casts shadows. */
    private final Optional<Visibility> inPixel;

    /** What the vertex being lit is taken to see of them. */
    private Scalar inVertex = Scalar.ONE;

    ShadingStages(MappedSurface pixel, LightRig lights, Optional<Visibility> inPixel, ShaderParts parts) {
        this.inPixel = inPixel;
        material = pixel.material;
        this.pixel = pixel;
        this.lights = lights;
        this.parts = parts;
    }

    @Override
    public Arguments arguments() {
        return material.arguments;
    }

    @Override
    public Vec3 light(SurfacePoint point) {
        MappedSurface surface = point.equals(pixel.point())
                ? pixel
                : fixedColor == null ? material.at(point) : material.at(point, fixedColor);
        return lights.illuminate(
                new LitSurface(material.model, surface),
                () -> inVertexProgram ? Uniforms.sphere() : parts.varyings.interpolate(Uniforms.sphere()),
                inPixel.map(seen -> inVertexProgram ? seen.with(inVertex) : seen),
                parts.binder);
    }

    @Override
    public Vec3 perPixel(Function<SurfacePoint, Vec3> function) {
        return function.apply(pixel.point());
    }

    @Override
    public Vec3 perVertex(Function<SurfacePoint, Vec3> function) {
        return occluded(() -> atVertex(function, parts.vertex));
    }

    @Override
    public Vec3 perFace(Function<SurfacePoint, Vec3> function) {
        return occluded(() -> atVertex(function, Points.atFace(parts.colored)));
    }

    private Vec3 atVertex(Function<SurfacePoint, Vec3> function, SurfacePoint point) {
        inVertexProgram = true;
        Vec3 value = function.apply(point);
        inVertexProgram = false;
        return value;
    }

    /** Occlusion is known only in pixels: the vertex is lit with distant light and without, and each pixel blends the two. */
    private Vec3 occluded(Supplier<Vec3> atVertex) {
        Vec3 open = interpolated(atVertex);
        if (inPixel.isEmpty()) {
            return open;
        }
        inVertex = Scalar.ZERO;
        Vec3 hidden = interpolated(atVertex);
        inVertex = Scalar.ONE;
        Visibility seen = inPixel.get();
        return hidden.add(open.sub(hidden)
                .mul(seen.withBounces(OccludedReceiver.albedoAround(pixel)).mul(seen.tint())));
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
        // Nested materials show only a share of their colours.
        Vec3 darkest = material.at(pixel.point(), Vec3.ZERO).color();
        Vec3 range = material.at(pixel.point(), Vec3.ONE).color().sub(darkest).map(value -> value.max(1e-6));
        return black.add(white.sub(black).mul(pixel.color().sub(darkest).div(range)));
    }
}
