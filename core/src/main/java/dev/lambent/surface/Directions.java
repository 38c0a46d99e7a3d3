package dev.lambent.surface;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** The normal, a light and the eye at one point. All have length 1 and point away from the surface. */
@API(status = API.Status.STABLE)
public final class Directions {
    /** Keeps a division by a cosine finite at the horizon. */
    private static final double LEAST_COSINE = 1e-4;

    private final Vec3 normal;
    private final Vec3 light;
    private final Vec3 view;

    private Directions(Vec3 normal, Vec3 light, Vec3 view) {
        this.normal = normal;
        this.light = light;
        this.view = view;
    }

    /** Returns the directions of three unit vectors. */
    public static Directions of(Vec3 normal, Vec3 light, Vec3 view) {
        return new Directions(normal, light, view);
    }

    /** Returns N. */
    public Vec3 normal() {
        return normal.named("normal");
    }

    /** Returns L, toward the light. */
    public Vec3 light() {
        return light.named("light");
    }

    /** Returns V, toward the eye. */
    public Vec3 view() {
        return view.named("view");
    }

    /** Returns H, midway between L and V. */
    public Vec3 halfway() {
        return light.add(view).div(sumLength()).named("halfway");
    }

    /** Returns N·L, at least 0. */
    public Scalar nDotL() {
        return normal.dot(light).max(0).named("nDotL");
    }

    /** Returns N·L, which is negative below the horizon. */
    public Scalar signedNDotL() {
        return normal.dot(light).named("signedNDotL");
    }

    /** Returns |N·V|, at least 0.0001. An interpolated normal can lean away from the eye near a silhouette. */
    public Scalar nDotV() {
        return normal.dot(view).abs().max(LEAST_COSINE).named("nDotV");
    }

    /** Returns N·H, at least 0. */
    public Scalar nDotH() {
        return normal.dot(light.add(view)).mul(sumLength().reciprocal()).max(0).named("nDotH");
    }

    /** Returns V·H, which equals L·H. */
    public Scalar vDotH() {
        return sumLength().mul(0.5).named("vDotH");
    }

    /** Returns L·V. */
    public Scalar lDotV() {
        return light.dot(view).named("lDotV");
    }

    /** Returns R·V, at least 0, where R is L mirrored about N. */
    public Scalar rDotV() {
        return view.mirrorAbout(normal).dot(light).max(0).named("rDotV");
    }

    private Scalar sumLength() {
        return light.add(view).lengthSquared().add(1e-12).sqrt();
    }
}
