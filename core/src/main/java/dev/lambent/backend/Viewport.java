package dev.lambent.backend;

import dev.lambent.math.Vector3;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;

/** One view of a {@link Stage}, in its coordinates. Lambent implements it. */
public interface Viewport {
    /** Returns the size of the picture. */
    Size size();

    /** Returns the point at a depth that shows at x and y, from -1 at the left and the bottom to 1. */
    Vector3 pointAt(double x, double y, double depth);

    /** Returns the diameter of the lens, or 0 for a pinhole. */
    double aperture();

    /** Returns the depth that is sharp. */
    double focus();

    /** Returns what shows where there is no object. */
    Background background();

    /** Returns false if only the background is wanted. */
    boolean showsObjects();
}
