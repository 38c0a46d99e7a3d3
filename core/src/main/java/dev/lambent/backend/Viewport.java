package dev.lambent.backend;

import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.program.BoundProgram;
import dev.lambent.scene.Background;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** One view of a {@link Stage}, in its coordinates. Lambent implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface Viewport {
    /** Returns the size of the picture. */
    Size size();

    /**
     * Returns whether the camera's projection is a matrix. If not, only {@link #rayAt} describes it, its aperture is 0, and
     * depth is the distance along the ray.
     */
    boolean isMatrix();

    /** Returns the ray at x and y, from -1 at the left and the bottom to 1. Where there is none, the picture is transparent. */
    Optional<Ray3> rayAt(double x, double y);

    /** Returns the point at a depth that shows at x and y, if the projection is a matrix. */
    Vector3 pointAt(double x, double y, double depth);

    /** Returns the depth before which nothing shows, or 0. */
    double near();

    /** Returns the diameter of the lens, or 0 for a pinhole. */
    double aperture();

    /** Returns the depth that is sharp. */
    double focus();

    /** Returns what shows where there is no object. */
    Background background();

    /** Returns the floor that darkens the background where the objects shade it, if there is one. */
    Optional<ShadowFloor> floor();

    /** Returns false if only the background is wanted. */
    boolean showsObjects();

    /**
     * Returns the outputs that are wanted instead of the picture. Each is taken at the pixel's centre, from the first surface
     * whose opacity is at least one half; where there is none, it and alpha are 0.
     */
    List<OutputUse> outputs();

    /**
     * Returns the program that turns the light of a part of a pixel into what is averaged. Its inputs are named {@link
     * Pass#SAMPLE}, and are means over all of the part's paths: radiance in 0 to 2, plain colours such as the background's in
     * 3 to 5, the share that first meets something lit in 6, and alpha in 7. It gives three outputs for each image,
     * multiplied by alpha.
     */
    BoundProgram resolve();

    /** Says that the light of a pixel, counted from the top left, was NaN or infinite, and why. */
    default void reportNonFinite(int x, int y, String cause) {}
}
