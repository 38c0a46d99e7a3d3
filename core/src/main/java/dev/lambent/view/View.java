package dev.lambent.view;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Ray3;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.settings.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A camera's projection onto a picture, with its near and far planes fitted to a scene. */
public final class View {
    private final Basis basis;
    private final boolean orthographic;
    private final double scaleX;
    private final double scaleY;
    private final double skew;
    private final @Nullable CameraRays rays;
    private final Size size;
    private final double targetDepth;
    private final double clipDepth;
    private final List<Bounds> boxes;
    private Vector3 eye;
    private double shiftX;
    private double shiftY;
    private double near;
    private double far;

    /** Creates the view of a camera without a plugin for a picture, given a box around each object. */
    public View(Camera camera, Size size, List<Bounds> boxes) {
        this(camera, LinearProjection.of(camera, size), null, size, boxes);
    }

    /** Creates the view of a camera plugin. If its rays have no matrix, only {@link #rayAt} tells what shows where. */
    public View(Camera camera, Optics optics, Size size, List<Bounds> boxes) {
        this(
                camera,
                optics.matrix().orElseGet(() -> LinearProjection.of(camera, size)),
                optics.matrix().isPresent() ? null : optics.rays(),
                size,
                boxes);
    }

    private View(Camera camera, LinearProjection matrix, @Nullable CameraRays rays, Size size, List<Bounds> boxes) {
        this.boxes = boxes;
        this.rays = rays;
        Basis own = Basis.of(camera);
        basis = own.toWorld(matrix.axes());
        eye = camera.position().add(own.toWorld(matrix.eye()));
        targetDepth = camera.target().sub(camera.position()).length();
        this.size = size;
        clipDepth = camera.near();
        orthographic = matrix.parallel();
        scaleX = matrix.scaleX();
        scaleY = matrix.scaleY();
        skew = matrix.skew();
        shiftX = matrix.shiftX();
        shiftY = matrix.shiftY();
        fitPlanes();
    }

    private View(View other, List<Bounds> boxes) {
        basis = other.basis;
        orthographic = other.orthographic;
        scaleX = other.scaleX;
        scaleY = other.scaleY;
        skew = other.skew;
        rays = other.rays;
        size = other.size;
        targetDepth = other.targetDepth;
        clipDepth = other.clipDepth;
        this.boxes = boxes;
        shiftX = other.shiftX;
        shiftY = other.shiftY;
        eye = other.eye;
    }

    /** Returns this perspective view with the eye moved sideways and up, and the plane at a depth left in place. */
    public View fromOffset(double right, double up, double stillDepth) {
        View moved = new View(this, boxes);
        moved.eye = eye.add(basis.toWorld(new Vector3(right, up, 0)));
        moved.shiftX = shiftX + (scaleX * right + skew * up) / stillDepth;
        moved.shiftY = shiftY + scaleY * up / stillDepth;
        moved.fitPlanes();
        return moved;
    }

    /** Returns this view with its planes fitted to other boxes. */
    public View fittedTo(List<Bounds> others) {
        View fitted = new View(this, others);
        fitted.fitPlanes();
        return fitted;
    }

    private void fitPlanes() {
        Bounds all = boxes.stream().reduce(Bounds.EMPTY, Bounds::union);
        double reach = all.radius() > 0 ? all.radius() : targetDepth;
        double middle = depth(all.center());
        far = Math.max(middle, clipDepth) + 1.5 * reach;
        if (orthographic) {
            near = Math.max(clipDepth, middle - 1.5 * reach);
            return;
        }
        double widest = new Vector3((1 + Math.abs(shiftX)) / scaleX, (1 + Math.abs(shiftY)) / scaleY, 1).length();
        double nearest =
                boxes.stream().mapToDouble(box -> box.distanceTo(eye)).min().orElse(0);
        // For an eye inside an object's box the nearest surface is not known.
        near = Math.max(Math.max(clipDepth, 0.5 * nearest / widest), Math.min(1e-3 * targetDepth, 1e-4 * reach));
    }

    /** In perspective, z/w is near / depth: a float holds it with even relative precision, and no far plane is needed. */
    public Matrix4 worldToClip() {
        Matrix4 projection = orthographic
                ? Matrix4.ofRows(
                        scaleX,
                        skew,
                        0,
                        shiftX,
                        0,
                        scaleY,
                        0,
                        shiftY,
                        0,
                        0,
                        1 / (far - near),
                        far / (far - near),
                        0,
                        0,
                        0,
                        1)
                : Matrix4.ofRows(scaleX, skew, -shiftX, 0, 0, scaleY, -shiftY, 0, 0, 0, 0, near, 0, 0, -1, 0);
        return basis.from(eye).then(projection);
    }

    /** Returns the point at a depth that shows at x and y of the picture, each from -1 to 1. */
    public Vector3 pointAt(double x, double y, double depth) {
        double spread = orthographic ? 1 : depth;
        double upward = (y - shiftY) / scaleY;
        return eye.add(
                basis.toWorld(new Vector3((x - shiftX - skew * upward) / scaleX * spread, upward * spread, -depth)));
    }

    /** Returns whether the projection is a matrix. */
    public boolean isMatrix() {
        return rays == null;
    }

    /** Returns whether it is a matrix under which a square that faces the eye shows as an upright square. */
    boolean hasSquarePixels() {
        return isMatrix() && skew == 0 && Math.abs(scaleX * size.width() / (scaleY * size.height()) - 1) < 1e-6;
    }

    /** Returns the ray at x and y of the picture, each from -1 to 1, if there is one. */
    public Optional<Ray3> rayAt(double x, double y) {
        if (rays == null) {
            Vector3 start = pointAt(x, y, 0);
            return Optional.of(
                    new Ray3(start, pointAt(x, y, targetDepth).sub(start).normalize()));
        }
        return rays.at(x, y).map(own -> new Ray3(eye.add(basis.toWorld(own.origin())), basis.toWorld(own.direction())));
    }

    /** Returns the transform that makes the built-in plane face the eye and more than fill the picture at a depth. */
    public Matrix4 screenAt(double depth) {
        Vector3 center = pointAt(0, 0, depth);
        Vector3 across = pointAt(2, 0, depth).sub(center);
        return Matrix4.ofAxes(
                across, basis.back().mul(across.length()), pointAt(0, -2, depth).sub(center), center);
    }

    public double depth(Vector3 point) {
        return eye.sub(point).dot(basis.back());
    }

    /** Returns the height of a pixel at a depth, in scene units. */
    public double pixelSize(double depth) {
        return 2 * (orthographic ? 1 : depth) / (scaleY * size.height());
    }

    /** Returns the height of a pixel at a point. Without a matrix, it is as the rays in the picture's middle spread. */
    public double pixelSize(Vector3 point) {
        if (rays == null) {
            return pixelSize(depth(point));
        }
        double distance = point.sub(eye).length();
        return rayAt(0, 0)
                .flatMap(ray -> rayAt(0, 2.0 / size.height())
                        .map(next -> next.origin().sub(ray.origin()).length()
                                + distance
                                        * next.direction().sub(ray.direction()).length()))
                .orElseGet(() -> pixelSize(distance));
    }

    /** Returns the unit vector from a point toward the eye. */
    public Vector3 toEye(Vector3 point) {
        return orthographic ? basis.back() : eye.sub(point).normalize();
    }

    Size size() {
        return size;
    }

    public Basis basis() {
        return basis;
    }

    public Vector3 eye() {
        return eye;
    }

    public boolean isOrthographic() {
        return orthographic;
    }

    public double targetDepth() {
        return targetDepth;
    }

    public double near() {
        return near;
    }

    /** Returns the depth before which the camera wants nothing shown, or 0. */
    public double clipDepth() {
        return clipDepth;
    }

    /** Returns a depth well beyond every object. */
    public double far() {
        return far;
    }

    /** Returns a box around each object. */
    public List<Bounds> boxes() {
        return boxes;
    }
}
