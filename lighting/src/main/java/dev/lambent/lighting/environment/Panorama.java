package dev.lambent.lighting.environment;

import dev.lambent.expr.Scalar;
import dev.lambent.expr.Vec3;
import dev.lambent.image.Image;
import dev.lambent.image.Wrap;
import dev.lambent.plugin.Resources;

/** Radiance from every direction. Equal panoramas share all that is derived from them. */
public interface Panorama {
    /** Returns it as an equirectangular image, which may take time. */
    Image unrolled();

    /** Returns the radiance from a unit direction, at full resolution. */
    Vec3 sample(Resources resources, Vec3 direction);

    /** Returns whether it has no fine detail, so that small tables, which are quick to build, can hold it. */
    default boolean isSoft() {
        return false;
    }

    /** An image that is read at u = 0.5 + atan2(z, x) / 2 pi, and acos(y) / pi down from its top. */
    record Equirectangular(Image unrolled) implements Panorama {
        @Override
        public Vec3 sample(Resources resources, Vec3 direction) {

            return resources
                    .sampler(resources.derive(new PlainTexture(unrolled)), Wrap.REPEAT, Wrap.CLAMP)
                    .interpolate(LatLong.place(direction), Scalar.ZERO)
                    .xyz();
        }
    }
}
