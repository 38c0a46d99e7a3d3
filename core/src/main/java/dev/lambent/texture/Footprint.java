package dev.lambent.texture;

import dev.lambent.expr.Sampler;
import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec2;
import org.apiguardian.api.API;

/** The parallelogram that a pixel covers in a texture, which spans 0 to 1 from its top left corner. */
@API(status = API.Status.STABLE)
public final class Footprint {
    private final Vec2 center;
    private final Vec2 dx;
    private final Vec2 dy;

    private Footprint(Vec2 center, Vec2 dx, Vec2 dy) {
        this.center = center;
        this.dx = dx;
        this.dy = dy;
    }

    /** Returns the footprint with a centre and two sides. */
    public static Footprint of(Vec2 center, Vec2 dx, Vec2 dy) {
        return new Footprint(center, dx, dy);
    }

    /** Returns the footprint that follows from a point's screen slopes. */
    public static Footprint around(Vec2 center) {
        return of(center, center.dx(), center.dy());
    }

    /** Returns the centre. */
    public Vec2 center() {
        return center;
    }

    /** Returns the step to the next pixel on the right. */
    public Vec2 dx() {
        return dx;
    }

    /** Returns the step to the next pixel below. */
    public Vec2 dy() {
        return dy;
    }

    /** Returns the mip level at which the longer side spans one texel. It is negative under magnification. */
    public Scalar mipLevel(Sampler texture) {
        Scalar longest = dx.mul(texture.size())
                .lengthSquared()
                .max(dy.mul(texture.size()).lengthSquared());
        return longest.clamp(1e-12, 1e12).log2().mul(0.5);
    }
}
