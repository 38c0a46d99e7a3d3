package dev.lambent.staging;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.occlusion.GroundPatch;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.view.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Places the camera for a scene that has none, or whose own the settings replace. */
final class Framing {

    /** Past this many triangles in all, the boxes of objects stand in for their vertices. */
    private static final long MOST_TRIANGLES = 20_000_000;

    private final Settings settings;
    private final Vector3 origin;
    private final boolean turns;
    private final boolean ground;
    private final FieldOfView field;

    /** The camera's axes. */
    private final Basis own;

    /** The axes of its field of view, which differ if the picture's middle is not straight ahead. */
    private final Basis basis;

    private final double aspect;
    private final double slopeX;
    private final double slopeY;
    /** The world's up, in the view's axes. */
    private final Vector3 vertical;

    /** The outward normals of the view's side planes, in its axes. */
    private final List<Vector3> sides;

    /** How far out each side plane of the view must lie: right, left, top and bottom. */
    private final double[] reach = new double[4];

    /**
     * Starts an empty view.
     *
     * @param origin a point near the scene, from which all is measured
     * @param turns whether all must fit from every side of the vertical through that point
     */
    Framing(Settings settings, FieldOfView field, Vector3 origin, boolean turns) {
        this.settings = settings;
        this.origin = origin;
        this.turns = turns;
        ground = settings.get(RenderSettings.GROUND);
        this.field = field;
        own = Viewpoint.basis(Viewpoint.given(settings));
        basis = own.toWorld(field.axes());
        aspect = settings.get(RenderSettings.SIZE).aspect();
        slopeY = field.slope();
        slopeX = slopeY * aspect;
        sides = List.of(
                new Vector3(1, 0, slopeX),
                new Vector3(-1, 0, slopeX),
                new Vector3(0, 1, slopeY),
                new Vector3(0, -1, slopeY));
        vertical = basis.toLocal(Vector3.UP);
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    }

    /** Returns whether a scene has a camera that the settings leave in its place. */
    static boolean keepsCamera(Scene scene, Settings settings) {
        Settings wanted = scene.viewpoint().overriddenBy(Viewpoint.given(settings));
        return scene.camera().isPresent() && wanted.equals(scene.viewpoint());
    }

    /** Returns what must fit in the picture: a scene, or the box in the middle of whose floor it stands. */
    static Scene subject(Scene scene, Settings settings) {
        Optional<Vector3> size = settings.get(RenderSettings.FRAME_BOX);
        if (size.isEmpty() || scene.bounds().isEmpty()) {
            return scene;
        }
        Bounds bounds = scene.bounds();
        Vector3 middle = new Vector3(
                bounds.center().x(),
                bounds.min().y() + size.get().y() / 2,
                bounds.center().z());
        return Scene.builder()
                .add(SceneObject.of(Shapes.box(), Material.DEFAULT)
                        .transformed(Matrix4.scaling(size.get().mul(0.5)).then(Matrix4.translation(middle))))
                .build();
    }

    /** Widens the view to hold a scene. */
    void include(Scene scene) {
        if (ground && !scene.bounds().isEmpty()) {
            new GroundPatch(scene.bounds())
                    .outline()
                    .forEach(point -> include(basis.from(origin).point(point)));
        }
        boolean exact = scene.objects().stream()
                        .mapToLong(object -> object.mesh().indices().length / 3)
                        .sum()
                <= MOST_TRIANGLES;
        Matrix4 fromWorld = basis.from(origin);
        for (SceneObject object : scene.objects()) {
            Matrix4 toView = object.transform().then(fromWorld);
            if (exact) {
                boolean[] seen = new boolean[object.mesh().vertexCount()];
                for (int vertex : object.mesh().indices()) {
                    if (!seen[vertex]) {
                        seen[vertex] = true;
                        include(toView.point(object.mesh().position(vertex)));
                    }
                }
            } else if (!object.mesh().bounds().isEmpty()) {
                object.mesh().bounds().corners().forEach(corner -> include(toView.point(corner)));
            }
        }
    }

    /** Returns the camera for all that was included, whose box is given. */
    Camera around(Bounds bounds) {
        Optional<Vector3> target = Viewpoint.point(RenderSettings.TARGET, settings);
        Vector3 middle = target.orElse(bounds.center());
        double radius = (bounds.radius() > 0 ? bounds.radius() : 1)
                + middle.sub(bounds.center()).length();
        Optional<Vector3> eye = Viewpoint.point(RenderSettings.EYE, settings);
        if (eye.isPresent()) {
            return Viewpoint.zoomed(from(eye.get(), middle, radius), settings);
        }
        Vector3 shift = basis.toLocal(middle.sub(origin));
        double[] centred = new double[reach.length];
        Arrays.setAll(centred, side -> reach[side] - sides.get(side).dot(shift));
        if (target.isPresent()) {
            // With opposite sides alike, the target stays in the middle.
            Arrays.setAll(centred, side -> Math.max(centred[side], centred[side ^ 1]));
        }
        return Viewpoint.zoomed(fit(middle, radius, centred).withUp(Viewpoint.up(own)), settings);
    }

    private Camera from(Vector3 eye, Vector3 target, double radius) {
        Vector3 back = eye.sub(target).normalize();
        if (back.length() == 0) {
            throw settings.origin(RenderSettings.EYE.name())
                    .error("eye must not be the point that the camera looks at");
        }
        return field.at(eye, target, 2 * radius / Math.min(1, aspect))
                .withUp(Viewpoint.isSteep(back) ? new Vector3(0, 0, -back.y()) : Vector3.UP);
    }

    private Camera fit(Vector3 middle, double radius, double[] reach) {
        double height = Math.max((reach[0] + reach[1]) / aspect, reach[2] + reach[3]);
        Vector3 target =
                middle.add(basis.toWorld(new Vector3((reach[0] - reach[1]) / 2, (reach[2] - reach[3]) / 2, 0)));
        double distance = slopeY == 0 ? 4 * radius : Math.max(height / (2 * slopeY), field.clearance() * radius);
        return field.place(
                target.add(basis.back().mul(distance)),
                target,
                own,
                Math.max(height / FieldOfView.fill(settings), 1e-3 * radius));
    }

    private void include(Vector3 point) {
        if (turns) {
            includeCircle(point);
            return;
        }
        reach[0] = Math.max(reach[0], point.z() * slopeX + point.x());
        reach[1] = Math.max(reach[1], point.z() * slopeX - point.x());
        reach[2] = Math.max(reach[2], point.z() * slopeY + point.y());
        reach[3] = Math.max(reach[3], point.z() * slopeY - point.y());
    }

    /** A turning point draws a level circle, which reaches out by its radius times the level part of a plane's normal. */
    private void includeCircle(Vector3 point) {
        double height = point.dot(vertical);
        double radius = Math.sqrt(Math.max(0, point.dot(point) - height * height));
        for (int side = 0; side < reach.length; side++) {
            Vector3 normal = sides.get(side);
            double rise = normal.dot(vertical);
            double level = Math.sqrt(Math.max(0, normal.dot(normal) - rise * rise));
            reach[side] = Math.max(reach[side], rise * height + level * radius);
        }
    }
}
