package dev.lambent.fitting;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.DataFile;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * One value of a BRDF, on a surface whose normal is +Z and whose tangent is +X.
 *
 * @param toLight a direction above the surface
 * @param toEye another
 * @param brdf per steradian, and not multiplied by any cosine
 */
@API(status = API.Status.STABLE)
public record BrdfSample(Vector3 toLight, Vector3 toEye, Color brdf) {
    /**
     * Gives the directions length 1.
     *
     * @throws IllegalArgumentException if one is not above the surface, or the BRDF is negative or not finite
     */
    public BrdfSample {
        toLight = toLight.normalize();
        toEye = toEye.normalize();
        if (!(toLight.z() > 0 && toEye.z() > 0)) {
            throw new IllegalArgumentException("a sample's directions must be above the surface");
        }
        if (!DoubleStream.of(brdf.red(), brdf.green(), brdf.blue())
                .allMatch(value -> value >= 0 && Float.isFinite((float) value))) {
            throw new IllegalArgumentException("a sample must be finite and not negative, but is " + brdf);
        }
    }

    /**
     * Returns the rows of a CSV file. Its header names the angles {@code theta_i}, {@code phi_i} of the light and {@code
     * theta_o}, {@code phi_o} of the eye, in degrees, and the BRDF as {@code r}, {@code g}, {@code b} or one {@code brdf}.
     *
     * @throws dev.lambent.diagnostics.LambentException that names the line, if the file is malformed
     */
    public static List<BrdfSample> readCsv(DataFile file) {
        return new SampleTable(file).samples();
    }
}
