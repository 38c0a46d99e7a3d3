package dev.lambent.shading;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** Stephen Hill's fit of the ACES film curve, applied to the colour divided by 0.6 as in the Khronos fidelity renders. */
public final class AcesToneMapper implements ToneMapper {
    private static final double[][] INTO_ACES = {
        {0.59719, 0.35458, 0.04823}, {0.07600, 0.90834, 0.01566}, {0.02840, 0.13383, 0.83777}
    };
    private static final double[][] INTO_SRGB = {
        {1.60475, -0.53108, -0.07367}, {-0.10208, 1.10813, -0.00605}, {-0.00327, -0.07276, 1.07602}
    };

    /** The curve is flat long before this, and its square still fits a float. */
    private static final double BRIGHTEST = 1e9;

    @Override
    public String name() {
        return "aces";
    }

    @Override
    public String description() {
        return "ACES: filmic contrast";
    }

    @Override
    public Vec3 map(Vec3 color) {
        return times(INTO_SRGB, times(INTO_ACES, color.div(0.6)).map(value -> curve(value.min(BRIGHTEST))))
                .saturate();
    }

    private static Scalar curve(Scalar v) {
        return v.mul(v.add(0.0245786))
                .sub(0.000090537)
                .div(v.mul(v.mul(0.983729).add(0.4329510)).add(0.238081));
    }

    private static Vec3 times(double[][] rows, Vec3 color) {
        return Vec3.generate(i -> color.dot(Vec3.of(rows[i][0], rows[i][1], rows[i][2])));
    }
}
