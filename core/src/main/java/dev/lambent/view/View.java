package dev.lambent.view;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.settings.Size;
import java.util.List;

/** A camera's projection onto a picture, with its near and far planes fitted to a scene. */
public final class View {
    private final Basis basis;
    private final boolean orthographic;
    private final double scaleX;
    private final double scaleY;
    private final double pictureHeight;
    private final double targetDepth;
    private final List<Bounds> boxes;
    private Vector3 eye;
    private double shiftX;
    private double shiftY;
    private double near;
    private double far;

    /** Creates the view of a camera for a picture, given a box around each object. */
    public View(Camera camera, Size size, List<Bounds> boxes) {
        this.boxes = boxes;
        basis = Basis.of(camera);
        eye = camera.position();
        targetDepth = camera.target().sub(eye).length();
        pictureHeight = size.height();
        orthographic = camera.orthographicHeight().isPresent();
        if (camera.intrinsics().isPresent()) {
            Intrinsics pinhole = camera.intrinsics().get();
            scaleX = 2 * pinhole.fx() / size.width();
            scaleY = 2 * pinhole.fy() / size.height();
            shiftX = 2 * pinhole.cx() / size.width() - 1;
            shiftY = 1 - 2 * pinhole.cy() / size.height();
        } else {
            scaleY = 2 / camera.orthographicHeight().orElse(2 * StrictMath.tan(StrictMath.toRadians(camera.fov() / 2)));
            scaleX = scaleY / size.aspect();
        }
        fitPlanes();
    }

    private View(View other, List<Bounds> boxes) {
        basis = other.basis;
        orthographic = other.orthographic;
        scaleX = other.scaleX;
        scaleY = other.scaleY;
        pictureHeight = other.pictureHeight;
        targetDepth = other.targetDepth;
        this.boxes = boxes;
        shiftX = other.shiftX;
        shiftY = other.shiftY;
        eye = other.eye;
    }

    /** Returns this perspective view with the eye moved sideways and up, and the plane at a depth left in place. */
    public View fromOffset(double right, double up, double stillDepth) {
        View moved = new View(this, boxes);
        moved.eye = eye.add(basis.toWorld(new Vector3(right, up, 0)));
        moved.shiftX = shiftX + scaleX * right / stillDepth;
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
        far = Math.max(middle, 0) + 1.5 * reach;
        if (orthographic) {
            near = Math.max(0, middle - 1.5 * reach);
            return;
        }
        double widest = new Vector3((1 + Math.abs(shiftX)) / scaleX, (1 + Math.abs(shiftY)) / scaleY, 1).length();
        double nearest =
                boxes.stream().mapToDouble(box -> box.distanceTo(eye)).min().orElse(0);
        // For an eye inside an object's box the nearest surface is not known.
        near = Math.max(0.5 * nearest / widest, Math.min(1e-3 * targetDepth, 1e-4 * reach));
    }

    /** In perspective, z/w is near / depth: a float holds it with even relative precision, and no far plane is needed. */
    public Matrix4 worldToClip() {
        Matrix4 projection = orthographic
                ? Matrix4.ofRows(
                        scaleX,
                        0,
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
                : Matrix4.ofRows(scaleX, 0, -shiftX, 0, 0, scaleY, -shiftY, 0, 0, 0, 0, near, 0, 0, -1, 0);
        return basis.from(eye).then(projection);
    }

    /** Returns the point at a depth that shows at x and y of the picture, each from -1 to 1. */
    public Vector3 pointAt(double x, double y, double depth) {
        double spread = orthographic ? 1 : depth;
        return eye.add(
                basis.toWorld(new Vector3((x - shiftX) / scaleX * spread, (y - shiftY) / scaleY * spread, -depth)));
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
        return 2 * (orthographic ? 1 : depth) / (scaleY * pictureHeight);
    }

    /** Returns the unit vector from a point toward the eye. */
    public Vector3 toEye(Vector3 point) {
        return orthographic ? basis.back() : eye.sub(point).normalize();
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

    /** Returns a depth well beyond every object. */
    public double far() {
        return far;
    }

    /** Returns a box around each object. */
    public List<Bounds> boxes() {
        return boxes;
    }
}
