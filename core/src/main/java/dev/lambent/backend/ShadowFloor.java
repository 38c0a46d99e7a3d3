package dev.lambent.backend;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import org.apiguardian.api.API;

/**
 * A level disc under all objects that shows only their shadow: seen from above, it darkens the background by the share of
 * its light that they take.
 *
 * @param strength a factor on that share
 * @param footprint a box around the objects
 * @param rim how far from the box the shadow of light from all around reaches
 */
@API(status = API.Status.EXPERIMENTAL)
public record ShadowFloor(Vector3 center, double radius, double strength, Bounds footprint, double rim) {
    /** The share of the radius from which the shadow fades out. */
    private static final double FADING = 0.7;

    /** The share of the picture's width and height, at each edge, over which the shadow fades out. */
    private static final double BORDER = 0.06;

    /** The outermost part of that, which is clear. */
    private static final double CLEAR = 0.008;

    /**
     * Returns the share of the shadow that shows, so that it ends neither at the disc's edge nor at the picture's.
     *
     * @param radii the distance from the centre
     * @param inPicture from 0, 0 at one corner of the picture to 1, 1
     */
    public static Scalar fade(Scalar radii, Vec2 inPicture) {
        return radii.smoothstep(Scalar.of(FADING), Scalar.ONE)
                .oneMinus()
                .mul(inPicture
                        .map(at -> at.min(at.oneMinus()).smoothstep(Scalar.of(CLEAR), Scalar.of(BORDER)))
                        .reduce(Scalar::mul));
    }

    /** Returns the share that shows of the shadow of light from all around: 1 over a footprint, and 0 beyond its rim. */
    public static double contactFade(Bounds footprint, double rim, double x, double z) {
        double outX = Math.max(
                0, Math.max(footprint.min().x() - x, x - footprint.max().x()));
        double outZ = Math.max(
                0, Math.max(footprint.min().z() - z, z - footprint.max().z()));
        double inside = Math.max(0, 1 - (outX * outX + outZ * outZ) / (rim * rim));
        return inside * inside * inside;
    }
}
