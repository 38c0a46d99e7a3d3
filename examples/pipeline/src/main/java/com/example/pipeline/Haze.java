package com.example.pipeline;

import dev.lambent.effect.Buffers;
import dev.lambent.effect.ImageEffect;
import dev.lambent.effect.Pixel;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.plugin.Arguments;
import dev.lambent.plugin.Parameter;
import java.util.List;

public final class Haze implements ImageEffect {
    private static final Parameter<Scalar> DENSITY =
            Parameter.number("density", 0.1, "Loss for each scene unit").atLeast(0);

    @Override
    public String name() {
        return "haze";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DENSITY);
    }

    @Override
    public Pixel apply(Arguments effect, Buffers buffers) {
        Scalar depth = buffers.output("depth").texel(buffers.uv()).x();
        Scalar clear = depth.mul(effect.get(DENSITY)).negate().exp();
        Pixel pixel = buffers.here();
        return pixel.withColor(Vec3.of(0.5, 0.6, 0.8).mix(pixel.color(), clear));
    }
}
