package dev.lambent.lighting;

import dev.lambent.plugin.CommonParameters;
import dev.lambent.plugin.PlainArguments;
import dev.lambent.scene.Light;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Setting;
import dev.lambent.settings.Settings;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.List;
import java.util.Optional;

/** Turns and scales a scene's environments, the studio's too, on top of their own values. */
public final class EnvironmentControls implements SceneStep {
    private static final Setting<Double> ROTATION =
            Setting.number("environment-rotation", 0, -360, 360, "Degrees by which the environment is turned about +Y");
    private static final Setting<Double> STRENGTH =
            Setting.number("environment-strength", 1, 0, 1e9, "Factor on the environment's light");

    @Override
    public String name() {
        return "environment-controls";
    }

    @Override
    public String description() {
        return "Turns the environment and sets its strength";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ROTATION, STRENGTH);
    }

    @Override
    public Phase phase() {
        return Phase.LIGHTING;
    }

    @Override
    public List<String> after() {
        return List.of("studio");
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        Settings given = context.settings();
        Optional<Setting<?>> used = settings().stream().filter(given::has).findFirst();
        if (used.isEmpty()) {
            return scene;
        }
        List<Light> lights = scene.lights().orElse(List.of());
        if (lights.stream().noneMatch(EnvironmentControls::isEnvironment)) {
            String name = used.get().name();
            throw given.origin(name)
                    .error(name + " needs an environment, and no light of the scene is one; add --environment");
        }
        return scene.toBuilder()
                .lights(lights.stream()
                        .map(light -> isEnvironment(light) ? adjusted(light, given) : light)
                        .toList())
                .build();
    }

    private static Light adjusted(Light light, Settings given) {
        PlainArguments own = new PlainArguments(light.values());
        return light.with(EnvironmentLight.ROTATION.name(), own.number(EnvironmentLight.ROTATION) + given.get(ROTATION))
                .with(CommonParameters.INTENSITY.name(), own.number(CommonParameters.INTENSITY) * given.get(STRENGTH));
    }

    private static boolean isEnvironment(Light light) {
        return light.type().equals("environment");
    }
}
