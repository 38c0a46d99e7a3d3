package dev.lambent.view;

import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A projection that is a matrix. A point at (a, b) in its axes, divided by its depth unless the projection is parallel,
 * shows at x = scaleX a + skew b + shiftX and y = scaleY b + shiftY, each from -1 to 1.
 *
 * @param eye where its rays start, in the camera's own axes
 * @param axes its axes, in the camera's own
 */
public record LinearProjection(
        Vector3 eye,
        Basis axes,
        boolean parallel,
        double scaleX,
        double scaleY,
        double skew,
        double shiftX,
        double shiftY) {
    /** A tenth of a pixel in a picture 4,000 wide, and some hundred times the rounding of a float. */
    private static final double TOLERANCE = 5e-5;

    /** The points across the picture at which a matrix is compared with the rays. */
    private static final int TESTS = 37;

    /** Returns the projection of a camera that has no plugin. */
    public static LinearProjection of(Camera camera, Size size) {
        if (camera.intrinsics().isPresent()) {
            Intrinsics pinhole = camera.intrinsics().get();
            return new LinearProjection(
                    Vector3.ZERO,
                    Basis.IDENTITY,
                    false,
                    2 * pinhole.fx() / size.width(),
                    2 * pinhole.fy() / size.height(),
                    0,
                    2 * pinhole.cx() / size.width() - 1,
                    1 - 2 * pinhole.cy() / size.height());
        }
        double scale =
                2 / camera.orthographicHeight().orElse(2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)));
        return new LinearProjection(
                Vector3.ZERO,
                Basis.IDENTITY,
                camera.orthographicHeight().isPresent(),
                scale / size.aspect(),
                scale,
                0,
                0,
                0);
    }

    /** Returns the matrix that has some rays, if there is one. It is fitted at the corners, and verified all over. */
    public static Optional<LinearProjection> fit(CameraRays rays) {
        List<Ray3> corners = IntStream.range(0, 4)
                .mapToObj(i -> rays.at(i % 2 * 2 - 1, i < 2 ? -1 : 1))
                .flatMap(Optional::stream)
                .toList();
        if (corners.size() < 4) {
            return Optional.empty();
        }
        boolean parallel =
                corners.get(0).direction().sub(corners.get(3).direction()).length() < 1e-6;
        // The camera's own axes come first, as the others are only as exact as the rays.
        return Stream.of(Basis.IDENTITY, axesOf(corners, parallel))
                .map(axes -> through(corners, axes, parallel))
                .filter(matrix -> matrix.scaleX > 0 && matrix.scaleY > 0 && matrix.has(rays))
                .findFirst();
    }

    /** Returns the axes in which the picture is level and square to the view, as after a tilt or a roll. */
    private static Basis axesOf(List<Ray3> corners, boolean parallel) {
        Vector3 back;
        Vector3 across;
        if (parallel) {
            back = corners.get(0).direction().mul(-1);
            across = corners.get(1).origin().sub(corners.get(0).origin());
        } else {
            // The corners lie on a parallelogram, so the last is a combination of the others. Cramer's rule scales
            // them.
            List<Vector3> d = corners.stream().map(Ray3::direction).toList();
            double volume = d.get(0).dot(d.get(1).cross(d.get(2)));
            Vector3 first = d.get(0).mul(-d.get(3).dot(d.get(1).cross(d.get(2))) / volume);
            across = d.get(1)
                    .mul(d.get(0).dot(d.get(3).cross(d.get(2))) / volume)
                    .sub(first);
            back = across.cross(d.get(3).sub(across).sub(first)).normalize();
        }
        Vector3 up = back.cross(across).normalize();
        return new Basis(up.cross(back), up, back);
    }

    private static LinearProjection through(List<Ray3> corners, Basis axes, boolean parallel) {
        Vector3 eye = corners.get(0).origin().add(corners.get(3).origin()).mul(0.5);
        List<Vector3> film = corners.stream()
                .map(ray -> parallel ? axes.toLocal(ray.origin().sub(eye)) : atUnitDepth(axes.toLocal(ray.direction())))
                .toList();
        Vector3 center = film.get(0).add(film.get(3)).mul(0.5);
        Vector3 upward = film.get(2).sub(film.get(0));
        double scaleX = 2 / (film.get(1).x() - film.get(0).x());
        double scaleY = 2 / upward.y();
        double skew = -scaleX * upward.x() / upward.y();
        return new LinearProjection(
                eye,
                axes,
                parallel,
                scaleX,
                scaleY,
                skew,
                -scaleX * center.x() - skew * center.y(),
                -scaleY * center.y());
    }

    private static Vector3 atUnitDepth(Vector3 local) {
        return local.mul(-1 / local.z());
    }

    /** Returns whether these are the rays, all over the picture. */
    public boolean has(CameraRays rays) {
        return IntStream.range(0, TESTS * TESTS).allMatch(i -> {
            int row = i / TESTS;
            // Each row is moved along, so that no regular pattern hides between the columns.
            double x = 2 * (i % TESTS + row * 0.618034 % 1) / TESTS - 1;
            double y = 2.0 * row / (TESTS - 1) - 1;
            return rays.at(x, y).filter(ray -> shows(ray, x, y)).isPresent();
        });
    }

    private boolean shows(Ray3 ray, double x, double y) {
        Vector3 origin = axes.toLocal(ray.origin().sub(eye));
        Vector3 direction = axes.toLocal(ray.direction());
        Vector3 film = parallel ? origin : atUnitDepth(direction);
        boolean shared = parallel
                ? Math.abs(direction.x()) + Math.abs(direction.y()) < 1e-6
                : origin.length() <= 1e-6 * eye.length();
        return shared
                && direction.z() < 0
                && Math.abs(scaleX * film.x() + skew * film.y() + shiftX - x) < TOLERANCE
                && Math.abs(scaleY * film.y() + shiftY - y) < TOLERANCE;
    }

    /** Returns a camera with this projection and no plugin, if a calibration or an orthographic height can say it. */
    public Optional<Camera> asPlain(Camera placed, Size size) {
        if (Math.abs(skew / scaleY) > TOLERANCE
                || (parallel && Math.abs(scaleX * size.aspect() / scaleY - 1) > TOLERANCE)) {
            return Optional.empty();
        }
        Basis own = Basis.of(placed);
        Vector3 position = placed.position().add(own.toWorld(eye));
        Vector3 sight = own.toWorld(axes.back())
                .mul(-placed.target().sub(placed.position()).length());
        Camera moved = placed.moved(position, position.add(sight)).withUp(own.toWorld(axes.up()));
        return Optional.of(
                parallel
                        ? moved.withOrthographicHeight(2 / scaleY)
                        : moved.withIntrinsics(new Intrinsics(
                                scaleX * size.width() / 2,
                                scaleY * size.height() / 2,
                                (1 + shiftX) * size.width() / 2,
                                (1 - shiftY) * size.height() / 2)));
    }
}
