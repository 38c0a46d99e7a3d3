package dev.lambent.pipeline;

import dev.lambent.math.Color;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import java.util.List;

/** Lights a scene that has no lights, as a photographer would: key, fill and rim, placed relative to the camera. */
final class Studio {
    private Studio() {}

    static List<Light> around(Camera camera) {
        Basis basis = Basis.of(camera);
        return List.of(
                Light.of("ambient").with("intensity", 0.18),
                lamp(basis, new Vector3(-0.55, 0.6, 0.65), new Color(0.9, 0.86, 0.8)),
                lamp(basis, new Vector3(0.8, -0.1, 0.55), new Color(0.2, 0.23, 0.27)),
                lamp(basis, new Vector3(0.45, 0.55, -0.75), Color.gray(0.4)));
    }

    private static Light lamp(Basis basis, Vector3 toward, Color color) {
        return Light.of("directional")
                .with("direction", basis.toWorld(toward).mul(-1))
                .with("color", color);
    }
}
