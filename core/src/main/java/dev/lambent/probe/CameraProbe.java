package dev.lambent.probe;

import dev.lambent.assembly.CameraOptics;
import dev.lambent.math.Ray3;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Projection;
import dev.lambent.settings.Size;
import dev.lambent.view.LinearProjection;
import dev.lambent.view.Optics;
import java.util.Optional;
import org.apiguardian.api.API;

/** Evaluates a camera plugin on plain numbers. Thread-safe. */
@API(status = API.Status.EXPERIMENTAL)
public final class CameraProbe {
    private final Optics optics;
    private final Size size;

    private CameraProbe(Optics optics, Size size) {
        this.optics = optics;
        this.size = size;
    }

    /** Returns the probe of a projection, for a picture of some size. */
    public static CameraProbe of(Projection projection, Size size, Plugins plugins) {
        return new CameraProbe(new CameraOptics(projection, size.aspect(), plugins).compute(), size);
    }

    /** Returns the ray at x and y, from -1 at the left and the bottom to 1, in the camera's own axes. */
    public Optional<Ray3> ray(double x, double y) {
        return optics.rays().unchecked(x, y);
    }

    /** Returns whether the rays are those of a matrix, so that a rasteriser can draw them. */
    public boolean isMatrix() {
        return optics.matrix().isPresent();
    }

    /** Returns a camera with the same rays that has a calibration or an orthographic height, if there is one. */
    public Optional<Camera> asPlain(Camera placed) {
        return optics.matrix().flatMap(matrix -> matrix.asPlain(placed, size));
    }

    /** Returns whether a camera without a plugin has the same rays, in its own axes. */
    public boolean agreesWith(Camera plain) {
        return plain.projection().isEmpty() && LinearProjection.of(plain, size).has(optics.rays());
    }
}
