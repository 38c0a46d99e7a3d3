package dev.lambent.texturing.procedural;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.math.Color;
import dev.lambent.plugin.Parameter;
import java.util.function.UnaryOperator;

/** What procedural textures share. */
final class Patterns {
    private Patterns() {}

    static Parameter<Vec3> first(Color fallback) {
        return Parameter.color("color1", fallback, "Colour where the pattern is 0");
    }

    static Parameter<Vec3> second(Color fallback) {
        return Parameter.color("color2", fallback, "Colour where the pattern is 1");
    }

    static Vec4 blend(Vec3 first, Vec3 second, Scalar pattern) {
        return Vec4.of(first.mix(second, pattern.saturate()), Scalar.ONE);
    }

    /** Returns how much a value changes within the pixel. */
    static Scalar spread(Scalar value) {
        return value.dx().abs().max(value.dy().abs());
    }

    /** Returns the length that the pixel covers. */
    static Scalar footprint(Vec3 point) {
        return point.dx().length().max(point.dy().length());
    }

    /** Returns the mean, over a width, of the wave of period 1 that is 1 in the first part of each period and else 0. */
    static Scalar pulses(Scalar x, Scalar duty, Scalar width) {
        // Only the phase matters, and a float keeps more of it this way.
        Scalar phase = x.fract();
        Scalar half = width.max(1e-3).mul(0.5);
        UnaryOperator<Scalar> integral =
                at -> at.floor().mul(duty).add(at.fract().min(duty));
        return integral.apply(phase.add(half))
                .sub(integral.apply(phase.sub(half)))
                .div(half.mul(2));
    }

    /** Returns 1 for a wave that is much longer than the pixel, falling to 0 as it nears two pixels. */
    static Scalar visibility(Scalar periodsPerPixel) {
        return periodsPerPixel.smoothstep(Scalar.of(0.2), Scalar.of(0.6)).oneMinus();
    }
}
