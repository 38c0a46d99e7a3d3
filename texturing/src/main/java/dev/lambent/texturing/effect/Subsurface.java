package dev.lambent.texturing.effect;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Surface;
import dev.lambent.surface.SurfaceEffect;
import java.util.List;

/**
 * Light that passes through thin parts, after Barré-Brisebois and Bouchard (2011). With L toward the light, the surface
 * gains subsurface x exp(-thickness / scatterDistance) x (b + b^½ max(-L·V, 0)^8) / 2, where b = (1 - N·L) / 2.
 */
public final class Subsurface implements SurfaceEffect {
    private static final Parameter<Vec3> COLOR =
            Parameter.color("subsurface", 0, "Colour of light that has passed through the object");
    private static final Parameter<Scalar> THICKNESS =
            Parameter.number("thickness", 1, "Of the object under the surface").atLeast(0);
    private static final Parameter<Scalar> DISTANCE = Parameter.number(
                    "scatterDistance", 0.4, "Thickness that lets 1/e of the light through")
            .atLeast(1e-9);

    @Override
    public String name() {
        return "subsurface";
    }

    @Override
    public String description() {
        return "Light through thin parts, as of wax, leaves and ears";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLOR, THICKNESS, DISTANCE);
    }

    @Override
    public Vec3 translucency(Surface surface, Vec3 toLight) {
        Scalar behind =
                surface.point().normal().dot(toLight).oneMinus().mul(0.5).max(0);
        Scalar forward = toLight.dot(surface.point().view()).negate().pow(8);
        Scalar passed = surface.get(THICKNESS)
                .div(surface.get(DISTANCE))
                .min(100)
                .negate()
                .exp();
        return surface.get(COLOR)
                .mul(passed.mul(behind.add(behind.sqrt().mul(forward))).mul(0.5));
    }
}
