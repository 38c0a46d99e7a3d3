package dev.lambent.texturing.relief;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.scene.TextureMap;
import dev.lambent.surface.Pattern;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfacePoint;
import java.util.List;

/** A material's height map around one point, in scene units above the side of the mesh that is seen. */
final class HeightField {
    static final Parameter<List<TextureMap>> MAP = Parameter.map("heightMap", "Heights from 0 to 1");
    static final Parameter<Scalar> HEIGHT = Parameter.number(
                    "heightScale", 0.05, "Distance from 0 to 1 of the height map, in scene units")
            .atLeast(0);
    static final Parameter<Scalar> LEVEL = Parameter.number(
                    "heightLevel", 0.5, "Value of the height map that lies on the mesh")
            .between(0, 1);
    static final Parameter<Scalar> SOFTNESS = Parameter.number(
                    "reliefSoftness", 4, "Width of the relief's penumbra, in degrees")
            .between(0.01, 45);

    private final Surface surface;
    private final Pattern pattern;

    HeightField(Surface surface) {
        this.surface = surface;
        pattern = surface.pattern(surface.get(MAP));
    }

    Scalar elevation(SurfacePoint point) {
        return pattern.data(point)
                .x()
                .sub(surface.get(LEVEL))
                .mul(surface.get(HEIGHT))
                .mul(point.side());
    }

    /** Returns the elevation a step away along the surface. */
    Scalar elevationAt(Vec3 step) {
        return elevation(surface.point().moved(step));
    }

    Scalar top() {
        Scalar level = surface.get(LEVEL);
        return surface.point()
                .side()
                .greaterThan(0)
                .select(level.oneMinus(), level)
                .mul(surface.get(HEIGHT));
    }

    Scalar range() {
        return surface.get(HEIGHT);
    }

    /**
     * Blinn's bump mapping (1978), by central differences along the surface, so it needs no tangents and suits any
     * mapping. They span a pixel, or a texel and a half if that is more: within one texel the slope would be constant.
     */
    Vec3 normal() {
        SurfacePoint point = surface.point();
        Scalar pixel = point.position().dx().length().min(point.position().dy().length());
        Scalar reach = pixel.mul(Scalar.of(0.75)
                        .div(pattern.texelsPerPixel(point).max(1e-3))
                        .max(0.5))
                .max(1e-18);
        Vec3 one = point.smoothNormal().perpendicular();
        Vec3 slope = Vec3.ZERO;
        for (Vec3 axis : List.of(one, point.smoothNormal().cross(one))) {
            Vec3 step = axis.mul(reach);
            slope = slope.add(
                    axis.mul(elevationAt(step).sub(elevationAt(step.negate())).div(reach.mul(2))));
        }
        return point.normal().sub(slope).normalize();
    }

    /** Returns how much light passes when the light stands some radians above the horizon, or below it if negative. */
    static Scalar penumbra(Surface surface, Scalar clearance) {
        Scalar half = surface.get(SOFTNESS).toRadians().mul(0.5);
        return clearance.smoothstep(half.negate(), half);
    }
}
