package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import java.util.Optional;
import org.apiguardian.api.API;

/** How light from behind a surface passes through it toward the eye, as through glass. */
@API(status = API.Status.STABLE)
public final class Transmission {
    private final Vec3 share;
    private final Scalar blur;
    private final Vec3 path;

    private final Body body;
    private final Optional<Dispersion> dispersion;

    /**
     * How blue light differs from green, which the rest of a transmission describes. Red differs as much the other way.
     *
     * @param index in its index of refraction
     * @param path in its way through the object
     */
    @API(status = API.Status.EXPERIMENTAL)
    public record Dispersion(Scalar index, Vec3 path) {}

    private record Body(Vec3 entering, Scalar index, Vec3 absorption) {}

    private Transmission(Vec3 share, Scalar blur, Vec3 path, Body body, Optional<Dispersion> dispersion) {
        this.dispersion = dispersion;
        this.body = body;
        this.share = share;
        this.blur = blur;
        this.path = path;
    }

    /** Returns the transmission of a thin, clear sheet that passes a share of red, green and blue. */
    public static Transmission of(Vec3 share) {
        return new Transmission(
                share, Scalar.ZERO, Vec3.ZERO, new Body(share, Scalar.ONE, Vec3.ZERO), Optional.empty());
    }

    /** Returns this transmission blurred, from 0 for a sharp view to 1 for the mean of the whole picture. */
    public Transmission blurred(Scalar amount) {
        return new Transmission(share, amount, path, body, dispersion);
    }

    /** Returns this transmission with the line of sight leaving the object some way from where it enters. */
    public Transmission through(Vec3 offset) {
        return new Transmission(share, blur, offset, body, dispersion);
    }

    /**
     * Returns this transmission with what a backend needs to follow the light through the mesh itself. It then takes the
     * blur as a perceptual roughness, and has no use for the share and the path.
     *
     * @param entering the share of the light that passes the surface alone
     * @param index the index of refraction of what the mesh encloses, or 1 for a thin sheet
     * @param absorption the Beer-Lambert coefficient inside, per unit of length
     */
    public Transmission into(Vec3 entering, Scalar index, Vec3 absorption) {
        return new Transmission(share, blur, path, new Body(entering, index, absorption), dispersion);
    }

    /** Returns this transmission with red, green and blue bent by different amounts. */
    @API(status = API.Status.EXPERIMENTAL)
    public Transmission dispersed(Dispersion spread) {
        return new Transmission(share, blur, path, body, Optional.of(spread));
    }

    /** Returns how the colours part, if they do. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<Dispersion> dispersion() {
        return dispersion;
    }

    /** Returns the share of the light that passes the surface alone. */
    public Vec3 entering() {
        return body.entering;
    }

    /** Returns the index of refraction of what the mesh encloses, or 1 for a thin sheet. */
    public Scalar index() {
        return body.index;
    }

    /** Returns the Beer-Lambert coefficient inside, per unit of length. */
    public Vec3 absorption() {
        return body.absorption;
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

    /** Returns this transmission with only a share of its light. */
    Transmission times(Vec3 factor) {
        return new Transmission(
                share.mul(factor),
                blur,
                path,
                new Body(body.entering.mul(factor), body.index, body.absorption),
                dispersion);
    }

    /** Returns the light of both. It has one way through the object: the mean of theirs, by what each lets in. */
    Transmission plus(Transmission other) {
        Vec3 entering = body.entering.add(other.body.entering);
        Scalar part = other.body.entering.luminance().div(entering.luminance().max(1e-20));
        return new Transmission(
                share.add(other.share),
                blur.mix(other.blur, part),
                path.mix(other.path, part),
                new Body(
                        entering,
                        body.index.mix(other.body.index, part),
                        body.absorption.mix(other.body.absorption, part)),
                dispersion.or(other::dispersion).map(any -> {
                    Dispersion none = new Dispersion(Scalar.ZERO, Vec3.ZERO);
                    Dispersion own = dispersion.orElse(none);
                    Dispersion theirs = other.dispersion.orElse(none);
                    return new Dispersion(own.index.mix(theirs.index, part), own.path.mix(theirs.path, part));
                }));
    }
}
