package dev.lambent.lighting;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.scene.Value;
import dev.lambent.settings.Setting;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lights a scene that has no lights: an environment, so that metals show, and a key light for crisp highlights. Both cast
 * soft shadows unless the camera sees the inside of a room, and turn with it. It also applies the setting {@code environment}.
 */
public final class Studio implements SceneStep {

    private static final String ENVIRONMENT = "environment";
    private static final Setting<Optional<Path>> PANORAMA =
            Setting.path(ENVIRONMENT, "Equirectangular image that lights the scene");

    /** The way that the key light travels: to the right, downward and away from the eye. */
    private static final Vector3 KEY = new Vector3(0.55, -0.6, -0.65);

    /** Its angular radius, in degrees. */
    private static final double KEY_SPREAD = 5;

    @Override
    public String name() {
        return "studio";
    }

    @Override
    public String description() {
        return "Lights a scene that has no lights";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PANORAMA);
    }

    @Override
    public Phase phase() {
        return Phase.LIGHTING;
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        Optional<Image> panorama = context.image(PANORAMA);
        List<Light> lights = new ArrayList<>(scene.lights().orElse(List.of()));
        Optional<Light> own = lights.stream().filter(Studio::isEnvironment).findFirst();
        Camera camera = scene.camera().orElseThrow();
        Matrix4 toWorld = Matrix4.facing(camera.position().sub(camera.target()), camera.up());
        // A room would shut all of this light out.
        boolean shadows = (scene.lights().isEmpty() || scene.isInStudio())
                && !Enclosure.showsInterior(scene, camera.position(), context);
        if (panorama.isPresent()) {
            Light light =
                    own.orElse(light(ENVIRONMENT, shadows && scene.lights().isEmpty()));
            lights.removeIf(Studio::isEnvironment);
            lights.add(light.withValues(light.values()
                    .with(
                            "file",
                            new Value.Images(List.of(panorama.get())),
                            context.settings().origin(PANORAMA.name()))));
        } else if (scene.lights().isEmpty()) {
            lights.add(softBoxes(toWorld, shadows));
            lights.add(light("directional", shadows)
                    .with("spread", KEY_SPREAD)
                    .with("direction", toWorld.direction(KEY))
                    .with("intensity", 0.3));
        } else if (scene.isInStudio() && own.isEmpty()) {
            // Lamps alone leave metal black.
            lights.add(softBoxes(toWorld, shadows));
        }
        return scene.toBuilder().lights(lights).build();
    }

    private static Light softBoxes(Matrix4 cameraToWorld, boolean shadows) {
        Vector3 right = cameraToWorld.column(0);
        return light(ENVIRONMENT, shadows).with("rotation", Math.toDegrees(StrictMath.atan2(-right.z(), right.x())));
    }

    /** Shadows are left unset, not turned off, so that a path tracer still casts them. */
    private static Light light(String type, boolean shadows) {
        return shadows ? Light.of(type).with("shadows", true) : Light.of(type);
    }

    private static boolean isEnvironment(Light light) {
        return light.type().equals(ENVIRONMENT);
    }
}
