package dev.lambent.pipeline;

import dev.lambent.diagnostics.Origin;
import dev.lambent.image.Image;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Value;
import dev.lambent.view.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lights a scene that has no lights: an environment, so that metals show, and a key light for crisp highlights. */
final class Studio {
    static final String ENVIRONMENT = "environment";

    private Studio() {}

    /** Both turn with the camera. */
    static List<Light> around(Camera camera) {
        Basis basis = Basis.of(camera);
        double turn = StrictMath.atan2(-basis.right().z(), basis.right().x());
        return List.of(
                Light.of(ENVIRONMENT).with("rotation", Math.toDegrees(turn)),
                Light.of("directional")
                        .with("direction", basis.toWorld(new Vector3(0.55, -0.6, -0.65)))
                        .with("intensity", 0.3));
    }

    /** Returns lights in which an image is the only environment. */
    static List<Light> withEnvironment(List<Light> lights, Image image, Origin origin) {
        List<Light> result = new ArrayList<>(
                lights.stream().filter(light -> !isEnvironment(light)).toList());
        Light environment =
                lights.stream().filter(Studio::isEnvironment).findFirst().orElse(Light.of(ENVIRONMENT));
        result.add(environment.withValues(environment.values().with("file", new Value.Images(List.of(image)), origin)));
        return result;
    }

    /** Returns a scene's own lights, with the studio environment if it asks for that: lamps alone leave metal black. */
    static Optional<List<Light>> ownLights(Scene scene, Camera camera) {
        return scene.lights()
                .map(own -> !scene.isInStudio() || own.stream().anyMatch(Studio::isEnvironment)
                        ? own
                        : Stream.concat(own.stream(), around(camera).stream().filter(Studio::isEnvironment))
                                .toList());
    }

    private static boolean isEnvironment(Light light) {
        return light.type().equals(ENVIRONMENT);
    }
}
