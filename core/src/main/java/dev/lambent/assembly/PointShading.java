package dev.lambent.assembly;

import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;
import dev.lambent.surface.SurfacePoint;
import java.util.Optional;
import java.util.function.Function;

/** Runs a shading mode where only the light of one point is known, as it is to a ray. */
final class PointShading implements Shading {
    private final MappedSurface surface;
    private final Vec3 light;
    private boolean askedElsewhere;
    private boolean askedFace;

    private PointShading(MappedSurface surface, Vec3 light) {
        this.surface = surface;
        this.light = light;
    }

    /** Returns what a mode shows of a point that reflects some light, unless it asks about other points. */
    static Optional<Vec3> shade(ShadingMode mode, MappedSurface surface, Vec3 light) {
        PointShading shading = new PointShading(surface, light);
        Vec3 shown = Guard.call(mode, () -> mode.shade(shading));
        return shading.askedElsewhere ? Optional.empty() : Optional.of(shown);
    }

    /** Returns whether a mode lights each face as a whole. */
    static boolean lightsFaces(ShadingMode mode, MappedSurface surface) {
        PointShading shading = new PointShading(surface, Vec3.ZERO);
        if (!mode.isPlainLighting()) {
            Guard.call(mode, () -> mode.shade(shading));
        }
        return shading.askedFace;
    }

    @Override
    public Arguments arguments() {
        return surface.material.arguments;
    }

    @Override
    public Vec3 light(SurfacePoint point) {
        askedElsewhere |= !point.equals(surface.point());
        return light;
    }

    @Override
    public Vec3 perPixel(Function<SurfacePoint, Vec3> function) {
        return function.apply(surface.point());
    }

    @Override
    public Vec3 perVertex(Function<SurfacePoint, Vec3> function) {
        askedElsewhere = true;
        return light;
    }

    @Override
    public Vec3 perFace(Function<SurfacePoint, Vec3> function) {
        askedFace = true;
        askedElsewhere = true;
        return light;
    }
}
