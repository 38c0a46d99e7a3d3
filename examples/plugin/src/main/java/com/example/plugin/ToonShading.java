package com.example.plugin;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Parameter;
import dev.lambent.surface.Shading;
import dev.lambent.surface.ShadingMode;
import java.util.List;

/** Rounds any model's brightness to a few bands, and keeps its hue. */
public final class ToonShading implements ShadingMode {
    private static final Parameter<Scalar> BANDS =
            Parameter.number("bands", 4, "Steps from black to white").between(1, 32);

    @Override
    public String name() {
        return "toon";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BANDS);
    }

    @Override
    public Vec3 shade(Shading shading) {
        Scalar bands = shading.arguments().get(BANDS);
        Vec3 light = shading.perPixel(shading::light);
        Scalar brightness = light.reduce(Scalar::max).max(1e-6);
        // Steps of the square root look even, and a short ramp between them hides jagged edges.
        Scalar level = brightness.sqrt().mul(bands);
        Scalar stepped = level.floor().add(level.fract().smoothstep(Scalar.of(0.47), Scalar.of(0.53)));
        return light.mul(stepped.div(bands).square().div(brightness));
    }
}
