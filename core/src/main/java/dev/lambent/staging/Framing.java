package dev.lambent.staging;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.settings.Size;
import dev.lambent.view.Basis;
import dev.lambent.view.View;
import java.util.Arrays;
import java.util.List;

/** Places the camera for a scene that has none, or whose own the settings replace. */
final class Framing {

    private static final double FOV = 30;

    /** The share of the picture's width or height that the scene fills. */
    private static final double FILL = 0.88;

    /** Past this many triangles in all, the boxes of objects stand in for their vertices. */
    private static final long MOST_TRIANGLES = 20_000_000;

    private final Vector3 origin;
    private final boolean turns;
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
    Framing(Settings settings, Vector3 origin, boolean turns) {
        this.origin = origin;
        this.turns = turns;
        basis = Viewpoint.basis(Viewpoint.given(settings));
        aspect = settings.get(RenderSettings.SIZE).aspect();
        boolean orthographic = settings.get(RenderSettings.PROJECTION).equals("orthographic");
        slopeY = orthographic ? 0 : StrictMath.tan(StrictMath.toRadians(FOV / 2)) * FILL;
        slopeX = slopeY * aspect;
        sides = List.of(
                new Vector3(1, 0, slopeX),
                new Vector3(-1, 0, slopeX),
                new Vector3(0, 1, slopeY),
                new Vector3(0, -1, slopeY));
        vertical = basis.toLocal(Vector3.UP);
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    }

    /** Returns a camera in the projection that is asked for. */
    static Camera projected(Camera own, Settings settings) {
        String projection = settings.get(RenderSettings.PROJECTION);
        return projection.equals("camera")
                        || projection.equals("orthographic")
                                == own.orthographicHeight().isPresent()
                ? own
                : reprojected(own, settings);
    }

    /** Returns whether a scene has a camera that the settings leave in its place. */
    static boolean keepsCamera(Scene scene, Settings settings) {
        Settings wanted = scene.viewpoint().overriddenBy(Viewpoint.given(settings));
        return scene.camera().isPresent() && wanted.equals(scene.viewpoint());
    }

    /** Returns a camera with the other projection, in which the target keeps its size. */
    private static Camera reprojected(Camera camera, Settings settings) {
        Size size = settings.get(RenderSettings.SIZE);
        View view = new View(camera, size, List.of(new Bounds(camera.target(), camera.target())));
        double height = view.pixelSize(view.targetDepth()) * size.height();
        return view.isOrthographic()
                ? camera.withFov(StrictMath.toDegrees(2 * StrictMath.atan(height / 2 / view.targetDepth())))
                : camera.withOrthographicHeight(height);
    }

    /** Widens the view to hold a scene. */
    void include(Scene scene) {
        boolean exact = scene.objects().stream()
                        .mapToLong(object -> object.mesh().indices().length / 3)
                        .sum()
                <= MOST_TRIANGLES;
        for (SceneObject object : scene.objects()) {
            Matrix4 toView = object.transform().then(basis.from(origin));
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
        Vector3 shift = basis.toLocal(bounds.center().sub(origin));
        double[] centred = new double[reach.length];
        Arrays.setAll(centred, side -> reach[side] - sides.get(side).dot(shift));
        return fit(bounds, centred).withUp(Viewpoint.up(basis));
    }

    private Camera fit(Bounds bounds, double[] reach) {
        double height = Math.max((reach[0] + reach[1]) / aspect, reach[2] + reach[3]);
        double radius = bounds.radius() > 0 ? bounds.radius() : 1;
        Vector3 target = bounds.center()
                .add(basis.toWorld(new Vector3((reach[0] - reach[1]) / 2, (reach[2] - reach[3]) / 2, 0)));
        if (slopeY == 0) {
            return Camera.of(target.add(basis.back().mul(4 * radius)), target)
                    .withOrthographicHeight(Math.max(height / FILL, 1e-3 * radius));
        }
        return Camera.of(target.add(basis.back().mul(Math.max(height / (2 * slopeY), 1.1 * radius))), target)
                .withFov(FOV);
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
