package dev.lambent.texturing.filter;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.texture.Footprint;

/**
 * The ellipse that a round pixel one unit wide covers, in texels of level 0.
 *
 * @param axis the unit direction of its length
 * @param length its longer diameter
 * @param width its shorter diameter
 */
record Ellipse(Vec2 axis, Scalar length, Scalar width) {
    /** The longest footprints are this many times their width; thinner ones are widened. */
    static final int MOST_ANISOTROPY = 16;

    /** The diameters are the singular values of the footprint's two sides. */
    static Ellipse of(Sampler texture, Footprint footprint) {
        // The limit keeps fourth powers finite.
        Vec2 a = footprint.dx().mul(texture.size()).map(side -> side.clamp(-1e8, 1e8));
        Vec2 b = footprint.dy().mul(texture.size()).map(side -> side.clamp(-1e8, 1e8));
        Scalar xx = a.x().square().add(b.x().square());
        Scalar yy = a.y().square().add(b.y().square());
        Scalar xy = a.x().mul(a.y()).add(b.x().mul(b.y()));
        Scalar half = xx.sub(yy).mul(0.5);
        Scalar spread = Vec2.of(half, xy).length();
        Scalar length = xx.add(yy).mul(0.5).add(spread).max(1e-12).sqrt();
        Scalar area = a.x().mul(b.y()).sub(a.y().mul(b.x())).abs();
        Vec2 axis = half.greaterThan(0)
                .select(
                        Vec2.of(spread.add(half), xy),
                        Vec2.of(xy, spread.sub(half).max(1e-12)));
        return new Ellipse(axis.normalize(), length, area.div(length));
    }
}
