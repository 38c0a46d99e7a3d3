package dev.lambent.lighting;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.math.Color;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Directions;
import dev.lambent.surface.ReflectionModel;
import dev.lambent.surface.Surface;
import java.util.List;

/**
 * Gooch, Gooch, Shirley and Cohen (1998), "A Non-Photorealistic Lighting Model for Automatic Technical Illustration": a
 * warm tone toward the light and a cool one away from it, so that no part of a shape is lost in the dark.
 */
public final class Gooch implements ReflectionModel {
    private static final Parameter<Vec3> COOL =
            Parameter.color("cool", new Color(0, 0, 0.4), "Tone away from the light");
    private static final Parameter<Vec3> WARM =
            Parameter.color("warm", new Color(0.4, 0.4, 0), "Tone toward the light");
    private static final Parameter<Scalar> ALPHA =
            Parameter.number("alpha", 0.2, "Share of diffuse in the cool tone").between(0, 1);
    private static final Parameter<Scalar> BETA =
            Parameter.number("beta", 0.6, "Share of diffuse in the warm tone").between(0, 1);

    @Override
    public String name() {
        return "gooch";
    }

    @Override
    public String description() {
        return "From cool to warm, for technical illustration";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Lambert.DIFFUSE, COOL, WARM, ALPHA, BETA, Phong.SPECULAR, Phong.SHININESS);
    }

    @Override
    public Vec3 reflect(Surface surface, Directions at) {
        Vec3 color = surface.get(Lambert.DIFFUSE);
        Vec3 cool = surface.get(COOL).add(color.mul(surface.get(ALPHA)));
        Vec3 warm = surface.get(WARM).add(color.mul(surface.get(BETA)));
        return cool.mix(warm, at.signedNDotL().add(1).div(2).saturate())
                .div(Math.PI)
                .add(specular(surface, at));
    }

    /** Phong's highlight, on the lit side only. */
    @Override
    public Vec3 specular(Surface surface, Directions at) {
        return at.signedNDotL().greaterThan(0).select(new Phong().specular(surface, at), Vec3.ZERO);
    }

    @Override
    public boolean wraps() {
        return true;
    }
}
