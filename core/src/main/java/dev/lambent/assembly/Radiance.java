package dev.lambent.assembly;

import dev.lambent.expr.Bool;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;

/**
 * Light on its way to the eye, in the two parts that the display treats apart.
 *
 * @param lit what is to be tone mapped, already exposed
 * @param plain what is to be shown as it is: unlit colours, fog and the background
 * @param litCoverage how much of what is seen is lit, which decides where both parts are black
 */
record Radiance(Vec3 lit, Vec3 plain, Vec3 litCoverage) {
    static final Radiance NONE = plain(Vec3.ZERO);

    /** What a black surface weighs, in the share of light that is lit. Far below one level of any picture. */
    private static final double BLACK_WEIGHT = 1e-6;

    static Radiance lit(Vec3 light) {
        return new Radiance(light, Vec3.ZERO, Vec3.ONE);
    }

    static Radiance plain(Vec3 color) {
        return new Radiance(Vec3.ZERO, color, Vec3.ZERO);
    }

    Radiance mul(Vec3 factor) {
        return new Radiance(lit.mul(factor), plain.mul(factor), litCoverage.mul(factor));
    }

    Radiance add(Radiance other) {
        return new Radiance(lit.add(other.lit), plain.add(other.plain), litCoverage.add(other.litCoverage));
    }

    /** Returns this light under a plain colour that is multiplied by its alpha. */
    Radiance under(Vec4 overlay) {
        return mul(Vec3.all(overlay.w().oneMinus())).add(plain(overlay.xyz()));
    }

    static Radiance select(Bool condition, Radiance yes, Radiance no) {
        return new Radiance(
                condition.select(yes.lit, no.lit),
                condition.select(yes.plain, no.plain),
                condition.select(yes.litCoverage, no.litCoverage));
    }

    Vec3 total() {
        return lit.add(plain);
    }

    /** Returns what is blended beside the total, so that {@link #plainShare(Vec3, Vec3, Scalar)} can tell the parts again. */
    Vec3 litWeight() {
        return lit.add(litCoverage.mul(BLACK_WEIGHT));
    }

    /** Returns the share of an opaque surface's light that is plain. Without fog it is a constant. */
    Scalar plainShare() {
        return litCoverage.isConstant() ? litCoverage.x().oneMinus() : plainShare(total(), litWeight(), Scalar.ONE);
    }

    static Scalar plainShare(Vec3 total, Vec3 litWeight, Scalar alpha) {
        Scalar all = total.add(alpha.mul(BLACK_WEIGHT)).reduce(Scalar::add).max(1e-30);
        return litWeight.reduce(Scalar::add).div(all).oneMinus().max(0).min(1);
    }
}
