package dev.lambent.staging;

import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Projection;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.step.StepContext;
import dev.lambent.view.Basis;
import dev.lambent.view.CameraRays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The part of a camera's view that automatic framing fills: a pyramid about the ray through the picture's middle, with the
 * picture's proportions.
 *
 * @param fov the field of view of a camera without a plugin
 * @param height the orthographic height of one, if it is fixed
 * @param apex where the pyramid starts, in the camera's own axes
 * @param axes the pyramid's axes, in the camera's own
 * @param slope half its height at the depth 1, or 0 if the rays are parallel
 */
record FieldOfView(
        Optional<Projection> projection, double fov, OptionalDouble height, Vector3 apex, Basis axes, double slope) {

    private static final double USUAL_FOV = 30;

    /** About 50 degrees. A wider view would put the eye against the surface. */
    private static final double STEEPEST = 1.2;

    /** The points on each side of the picture at which a plugin's rays are tried, and the steps toward each. */
    private static final int STEPS = 32;

    /** Returns that of the automatic camera under some settings. */
    static FieldOfView of(StepContext context) {
        CameraChoice choice = new CameraChoice(context);
        Camera camera =
                choice.applyTo(Camera.of(new Vector3(0, 0, 1), Vector3.ZERO).withFov(USUAL_FOV));
        Size size = context.settings().get(RenderSettings.SIZE);
        double fill = fill(context.settings());
        if (camera.projection().isPresent()) {
            return of(
                    camera.projection().get(),
                    choice.optics(camera.projection().get()).rays(),
                    size.aspect(),
                    fill);
        }
        boolean parallel = camera.orthographicHeight().isPresent();
        return new FieldOfView(
                Optional.empty(),
                camera.fov(),
                choice.setsHeight() ? camera.orthographicHeight() : OptionalDouble.empty(),
                Vector3.ZERO,
                Basis.IDENTITY,
                parallel ? 0 : StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)) * fill);
    }

    /** Returns the share of the picture's width or height that the scene fills. */
    static double fill(Settings settings) {
        return 1 - 2 * settings.get(RenderSettings.MARGIN);
    }

    private static FieldOfView of(Projection projection, CameraRays rays, double aspect, double fill) {
        Optional<Ray3> central = rays.at(0, 0);
        Ray3 middle = central.orElse(new Ray3(Vector3.ZERO, new Vector3(0, 0, -1)));
        Basis axes = Basis.facing(middle.direction().mul(-1), Vector3.UP);
        double slope = STEEPEST;
        for (int i = 0; i < 4 * STEPS && central.isPresent(); i++) {
            double along = 2.0 * (i % STEPS) / STEPS - 1;
            double side = i / STEPS % 2 * 2 - 1;
            Ray3 edge = i < 2 * STEPS
                    ? outermost(rays, side, side * along, middle, fill)
                    : outermost(rays, -side * along, side, middle, fill);
            Vector3 local = axes.toLocal(edge.direction());
            if (local.z() < 0) {
                slope = Math.min(slope, Math.max(Math.abs(local.x()) / aspect, Math.abs(local.y())) / -local.z());
            }
        }
        return new FieldOfView(
                Optional.of(projection),
                USUAL_FOV,
                OptionalDouble.empty(),
                middle.origin(),
                axes,
                slope < 1e-6 ? 0 : slope);
    }

    /** Returns the last ray on the way from the middle to a point of the picture's edge, less the margin. */
    private static Ray3 outermost(CameraRays rays, double x, double y, Ray3 middle, double fill) {
        int step = STEPS;
        while (step > 0 && rays.at(x * step / STEPS, y * step / STEPS).isEmpty()) {
            step--;
        }
        return rays.at(fill * x * step / STEPS, fill * y * step / STEPS).orElse(middle);
    }

    /** Returns the least distance from the scene's middle, in its radii. From outside its sphere, a very wide view shows little. */
    double clearance() {
        return projection.isPresent() && slope > 1 ? 0.5 : 1.1;
    }

    /** Returns the camera at an eye that looks at a target. The height is that of its picture, for parallel rays. */
    Camera at(Vector3 eye, Vector3 target, double fitted) {
        Camera camera = Camera.of(eye, target);
        return projection
                .map(camera::withProjection)
                .orElseGet(
                        () -> slope == 0 ? camera.withOrthographicHeight(height.orElse(fitted)) : camera.withFov(fov));
    }

    /**
     * Returns the camera whose pyramid starts at an eye and points at a target.
     *
     * @param own the camera's axes
     * @param fitted the height that holds the scene, for parallel rays
     */
    Camera place(Vector3 eye, Vector3 target, Basis own, double fitted) {
        if (projection.isEmpty()) {
            return at(eye, target, fitted);
        }
        Vector3 position = eye.sub(own.toWorld(apex));
        return Camera.of(position, position.sub(own.back().mul(target.sub(eye).length())))
                .withProjection(projection.get());
    }
}
