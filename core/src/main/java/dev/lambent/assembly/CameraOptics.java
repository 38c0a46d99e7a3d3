package dev.lambent.assembly;

import dev.lambent.camera.CameraModel;
import dev.lambent.plugin.Derivation;
import dev.lambent.plugin.Plugins;
import dev.lambent.scene.Projection;
import dev.lambent.view.CameraRays;
import dev.lambent.view.LinearProjection;
import dev.lambent.view.Optics;

/**
 * Records the rays of a camera plugin, and looks for their matrix.
 *
 * @param aspect the picture's width over its height
 */
public record CameraOptics(Projection projection, double aspect, Plugins plugins) implements Derivation<Optics> {
    /** Returns a projection's plugin, or throws a located error if the projection has a bad name, key or value. */
    public static CameraModel check(Projection projection, Plugins plugins) {
        CameraModel model = plugins.get(
                CameraModel.KIND, projection.type(), projection.values().origin());
        new Schema(plugins).check(model, projection.values());
        return model;
    }

    @Override
    public Optics compute() {
        CameraModel model = check(projection, plugins);
        CameraRays rays = new CameraRays(new ProbePrograms(plugins).cameraRay(model, projection.values(), aspect));
        return new Optics(rays, LinearProjection.fit(rays));
    }
}
