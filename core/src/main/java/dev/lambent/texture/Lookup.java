package dev.lambent.texture;

import dev.lambent.expr.Vec3;

/** Where a texture is read, and what for. */
public final class Lookup {
    private final Vec3 point;
    private final boolean color;

    private Lookup(Vec3 point, boolean color) {
        this.point = point;
        this.color = color;
    }

    /** Returns a lookup of a colour. */
    public static Lookup ofColor(Vec3 point) {
        return new Lookup(point, true);
    }

    /** Returns a lookup of data, such as roughness or a normal. */
    public static Lookup ofData(Vec3 point) {
        return new Lookup(point, false);
    }

    /** Returns u, v and w; v = 0 is the bottom. Its {@code dx()} and {@code dy()} span the pixel. */
    public Vec3 point() {
        return point;
    }

    /** Returns whether an image's values are sRGB-encoded colours rather than data. */
    public boolean isColor() {
        return color;
    }
}
