package dev.lambent.benchmarks;

import dev.lambent.image.Image;

/** One way to draw one scene. */
interface Contender {
    /** Returns finished 8-bit sRGB pixels, with the camera turned about its target by some degrees. */
    Image draw(double degrees);

    /** Returns whether faster code is known to be still on its way. */
    default boolean isWarmingUp() {
        return false;
    }
}
