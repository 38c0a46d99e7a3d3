package dev.lambent.effect;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/**
 * A linear colour with its alpha. It also knows how much of it is a plain colour, such as the background's, which the tone
 * mapper leaves alone; so derive a new pixel from those that you read. Sums and blends are weighted by alpha.
 */
@API(status = API.Status.STABLE)
public final class Pixel {
    private static final double TINY = 1e-12;

    private final Vec3 light;
    private final Scalar alpha;

    /** The plain share, times alpha. */
    private final Scalar plain;

    private Pixel(Vec3 light, Scalar alpha, Scalar plain) {
        this.light = light;
        this.alpha = alpha;
        this.plain = plain;
    }

    /** Returns a pixel of a colour, an alpha, and the share of it that is not to be tone mapped. */
    public static Pixel of(Vec3 color, Scalar alpha, Scalar plainShare) {
        return new Pixel(color.mul(alpha), alpha, plainShare.mul(alpha));
    }

    /** Returns a pixel of a colour and a plain share that are both multiplied by its alpha already. */
    public static Pixel premultiplied(Vec3 light, Scalar alpha, Scalar plain) {
        return new Pixel(light, alpha, plain);
    }

    /** Returns an opaque pixel that is shown in exactly this colour. */
    public static Pixel plain(Vec3 color) {
        return of(color, Scalar.ONE, Scalar.ONE);
    }

    /** Returns the colour. */
    public Vec3 color() {
        return light.div(alpha.max(TINY));
    }

    /** Returns the colour times alpha: the light that the pixel gives. */
    public Vec3 light() {
        return light;
    }

    /** Returns how much of the pixel is covered, from 0 to 1. */
    public Scalar alpha() {
        return alpha;
    }

    /** Returns the share of the colour that is not to be tone mapped. */
    public Scalar plainShare() {
        return plain.div(alpha.max(TINY));
    }

    /** Returns this pixel in another colour. */
    public Pixel withColor(Vec3 color) {
        return new Pixel(color.mul(alpha), alpha, plain);
    }

    /** Returns this pixel with light added, such as a glow. Where it was transparent, it is covered enough to show that. */
    public Pixel plusLight(Vec3 more) {
        Scalar covered = alpha.add(alpha.oneMinus().mul(more.reduce(Scalar::max).saturate()));
        Scalar before = light.reduce(Scalar::add).add(TINY);
        Scalar kept = before.div(before.add(more.reduce(Scalar::add).max(0)));
        return new Pixel(light.add(more), covered, plainShare().mul(kept).mul(covered));
    }

    /** Returns a blend that is this pixel at a weight of 0, and the other at 1. */
    public Pixel mix(Pixel other, Scalar weight) {
        return mul(weight.oneMinus()).add(other.mul(weight));
    }

    /** Returns the sum of two pixels, alpha included. The weights of a blur should add up to 1. */
    public Pixel add(Pixel other) {
        return new Pixel(light.add(other.light), alpha.add(other.alpha), plain.add(other.plain));
    }

    /** Returns this pixel times a weight, alpha included. */
    public Pixel mul(Scalar weight) {
        return new Pixel(light.mul(weight), alpha.mul(weight), plain.mul(weight));
    }
}
