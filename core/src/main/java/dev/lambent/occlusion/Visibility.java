package dev.lambent.occlusion;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;

/**
 * The shares of distant light that reach a point, each from 0 to 1.
 *
 * @param even of light that is the same from everywhere, weighted by the cosine: the ambient occlusion
 * @param diffuse of the sky's light, weighted by the cosine
 * @param specular of the sky's light about the mirror direction
 * @param lamps of directional lights with soft shadows
 * @param tint what glass and translucent surfaces leave of the light that is not hidden
 * @param mostAlbedo the highest albedo that the surfaces around it are taken to have
 */
public record Visibility(Scalar even, Scalar diffuse, Scalar specular, Scalar lamps, Vec3 tint, Scalar mostAlbedo) {

    /** Returns a copy with one share for all light. */
    public Visibility with(Scalar share) {
        return new Visibility(share, share, share, share, Vec3.ONE, mostAlbedo);
    }

    /** Returns the share of the sky that the surfaces around the point see. From a crease, they lie further out than itself. */
    public Scalar around() {
        return even.mul(even.oneMinus().mul(0.55).add(1));
    }

    /**
     * Returns the light that reaches the point from the surfaces that hide the sky, over the direct light that falls on them.
     * They have the given albedo. The series of bounces is summed as for a hollow sphere.
     */
    public Vec3 bounced(Vec3 albedo) {
        Scalar enclosed = around().oneMinus();
        return albedo.map(value -> value.max(0).min(mostAlbedo))
                .map(reflectance -> reflectance
                        .mul(even.oneMinus())
                        .div(reflectance.mul(enclosed).oneMinus().max(1e-3)));
    }

    /** Returns the share of a sky's light that reaches the point, directly or not. */
    public Vec3 withBounces(Vec3 albedo) {
        return bounced(albedo).mul(around()).add(diffuse);
    }
}
