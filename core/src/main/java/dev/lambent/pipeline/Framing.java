package dev.lambent.pipeline;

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

    private final double aspect;
    private final double slopeX;
    private final double slopeY;
    /** How far out each side plane of the view must lie: right, left, top and bottom. */
    private final double[] reach = new double[4];

    private Framing(double aspect, boolean orthographic) {
        this.aspect = aspect;
        slopeY = orthographic ? 0 : StrictMath.tan(StrictMath.toRadians(FOV / 2)) * FILL;
        slopeX = slopeY * aspect;
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    }

    /** Returns the scene's camera in the projection asked for, or else one in whose view all just fits. */
    static Camera camera(Scene scene, Settings settings) {
        String projection = settings.get(RenderSettings.PROJECTION);
        boolean orthographic = projection.equals("orthographic");
        Settings viewpoint = Viewpoint.given(settings);
        boolean followed = scene.viewpoint().overriddenBy(viewpoint).equals(scene.viewpoint());
        if (scene.camera().isPresent() && followed) {
            Camera own = scene.camera().get();
            return projection.equals("camera")
                            || orthographic == own.orthographicHeight().isPresent()
                    ? own
                    : reprojected(own, settings);
        }
        Basis basis = Viewpoint.basis(viewpoint);
        return new Framing(settings.get(RenderSettings.SIZE).aspect(), orthographic)
                .fit(scene, basis)
                .withUp(Viewpoint.up(basis));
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

    private Camera fit(Scene scene, Basis basis) {
        Bounds bounds = scene.bounds();
        boolean exact = scene.objects().stream()
                        .mapToLong(object -> object.mesh().indices().length / 3)
                        .sum()
                <= MOST_TRIANGLES;
        for (SceneObject object : scene.objects()) {
            Matrix4 toView = object.transform().then(basis.from(bounds.center()));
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
        reach[0] = Math.max(reach[0], point.z() * slopeX + point.x());
        reach[1] = Math.max(reach[1], point.z() * slopeX - point.x());
        reach[2] = Math.max(reach[2], point.z() * slopeY + point.y());
        reach[3] = Math.max(reach[3], point.z() * slopeY - point.y());
    }
}
