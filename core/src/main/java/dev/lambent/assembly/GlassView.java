package dev.lambent.assembly;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.expr.Vec4;
import dev.lambent.surface.Transmission;
import dev.lambent.view.Backdrop;

/**
 * What is seen through glass, as a part that it takes from the {@link Backdrop} and a part that is really blended.
 *
 * @param lit the light from the backdrop, which is exposed already
 * @param tint what stands for the colour of the glass over a transparent background, since alpha has none
 * @param transmittance the factor on what lies straight behind
 */
record GlassView(Vec3 lit, Vec3 tint, Vec3 transmittance) {
    static final GlassView NONE = new GlassView(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

    /** Returns the view through glass that cannot be blended. */
    static GlassView unblended(Vec3 position, Transmission glass) {
        return new GlassView(bent(position, glass).xyz().mul(glass.share()), Vec3.ZERO, Vec3.ZERO);
    }

    static GlassView of(Vec3 position, Transmission glass) {
        Vec4 bent = bent(position, glass);
        Vec4 straight = Backdrop.straightBehind(position);
        // A clear, thin sheet needs no backdrop, so it shows any number of other sheets, even those of its own mesh.
        Scalar clear = glass.path()
                .lengthSquared()
                .greaterThan(0)
                .select(Scalar.ZERO, Backdrop.level(glass.blur()).oneMinus().saturate());
        // Other glass is blended as far as the backdrop is empty. What that lets through is not taken a second time.
        Scalar empty = straight.w().oneMinus().saturate();
        Scalar open = bent.w().oneMinus().div(empty.max(1e-3)).saturate();
        Vec3 taken = bent.xyz().sub(straight.xyz().mul(open)).map(value -> value.max(0));
        Vec3 passed = glass.share().mul(open.mix(Scalar.ONE, clear));
        // Laid over white, as such pictures mostly are, the tint and the alpha give the colour of the glass.
        Vec3 tint = passed.add(passed.reduce(Scalar::min).negate()).mul(empty);
        Vec3 behind = straight.xyz().mul(tint);
        return new GlassView(
                taken.mul(glass.share()).mul(clear.oneMinus()).add(behind), tint.mul(empty), passed.sub(tint));
    }

    /** Returns 0 for the far wall of solid glass in a backdrop, since the near wall stands for the whole way through; else 1. */
    static Scalar presence(Transmission glass) {
        return Backdrop.isBeingDrawn()
                .and(Uniforms.side().lessThan(0))
                .and(glass.index().greaterThan(1))
                .select(0, 1);
    }

    private static Vec4 bent(Vec3 position, Transmission glass) {
        Vec3 exit = position.add(glass.path());
        Vec4 green = Backdrop.behind(exit, glass.blur());
        return glass.dispersion()
                .map(spread -> {
                    Vec4 red = Backdrop.behind(exit.sub(spread.path()), glass.blur());
                    Vec4 blue = Backdrop.behind(exit.add(spread.path()), glass.blur());
                    return Vec4.of(
                            Vec3.of(red.x(), green.y(), blue.z()),
                            red.w().add(green.w()).add(blue.w()).div(3));
                })
                .orElse(green);
    }
}
