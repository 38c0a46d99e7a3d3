package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/** How light from behind a surface passes through it toward the eye, as through glass. */
public final class Transmission {
    private final Vec3 share;
    private final Scalar blur;
    private final Vec3 path;

    private Transmission(Vec3 share, Scalar blur, Vec3 path) {
        this.share = share;
        this.blur = blur;
        this.path = path;
    }

    /** Returns the transmission of a thin, clear sheet that passes a share of red, green and blue. */
    public static Transmission of(Vec3 share) {
        return new Transmission(share, Scalar.ZERO, Vec3.ZERO);
    }

    /** Returns this transmission blurred, from 0 for a sharp view to 1 for the mean of the whole picture. */
    public Transmission blurred(Scalar amount) {
        return new Transmission(share, amount, path);
    }

    /** Returns this transmission with the line of sight leaving the object some way from where it enters. */
    public Transmission through(Vec3 offset) {
        return new Transmission(share, blur, offset);
    }

    /** Returns the share of the light that passes. */
    public Vec3 share() {
        return share;
    }

    /** Returns the blur, from 0 to 1. */
    public Scalar blur() {
        return blur;
    }

    /** Returns the way through the object, in the world. */
    public Vec3 path() {
        return path;
    }
}
