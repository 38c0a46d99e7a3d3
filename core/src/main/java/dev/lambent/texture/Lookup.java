package dev.lambent.texture;

import dev.lambent.expr.Vec3;
import org.apiguardian.api.API;

/** Where a texture is read, and what for. */
@API(status = API.Status.STABLE)
public final class Lookup {
    private final Vec3 point;
    private final boolean color;
    private final boolean coverage;

    private Lookup(Vec3 point, boolean color, boolean coverage) {
        this.point = point;
        this.color = color;
        this.coverage = coverage;
    }

    /** Returns a lookup of a colour. */
    public static Lookup ofColor(Vec3 point) {
        return new Lookup(point, true, false);
    }

    /** Returns a lookup of data, such as roughness or a normal. */
    public static Lookup ofData(Vec3 point) {
        return new Lookup(point, false, false);
    }

    /** Returns this lookup with alpha taken as coverage. */
    public Lookup withCoverage() {
        return new Lookup(point, color, true);
    }

    /** Returns u, v and w; v = 0 is the bottom. Its {@code dx()} and {@code dy()} span the pixel. */
    public Vec3 point() {
        return point;
    }

    /** Returns whether an image's values are sRGB-encoded colours rather than data. */
    public boolean isColor() {
        return color;
    }

    /** Returns whether alpha is coverage, so that the colour of a transparent texel must not show. */
    public boolean hasCoverage() {
        return coverage;
    }
}
