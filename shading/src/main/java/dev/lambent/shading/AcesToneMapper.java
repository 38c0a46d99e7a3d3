package dev.lambent.shading;

import dev.lambent.display.ToneMapper;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** Stephen Hill's fit of the ACES film curve, applied to the colour divided by 0.6 as in the Khronos fidelity renders. */
public final class AcesToneMapper implements ToneMapper {
    private static final ColorMatrix INTO_ACES = new ColorMatrix(
            Vec3.of(0.59719, 0.35458, 0.04823), Vec3.of(0.07600, 0.90834, 0.01566), Vec3.of(0.02840, 0.13383, 0.83777));
    private static final ColorMatrix INTO_SRGB = new ColorMatrix(
            Vec3.of(1.60475, -0.53108, -0.07367),
            Vec3.of(-0.10208, 1.10813, -0.00605),
            Vec3.of(-0.00327, -0.07276, 1.07602));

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
        return INTO_SRGB
                .times(INTO_ACES.times(color.div(0.6)).map(value -> curve(value.min(BRIGHTEST))))
                .saturate();
    }

    private static Scalar curve(Scalar v) {
        return v.mul(v.add(0.0245786))
                .sub(0.000090537)
                .div(v.mul(v.mul(0.983729).add(0.4329510)).add(0.238081));
    }
}
