package dev.lambent.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudioTest {
    private static List<Light> lights(Scene.Builder scene, double degrees) {
        Scene framed = scene.add(SceneObject.of(Shapes.box(), Material.DEFAULT))
                .camera(Camera.of(new Vector3(0, 0, 5), Vector3.ZERO).orbited(degrees))
                .build();
        try (Renderer renderer = Renderer.create()) {
            return renderer.complete(renderer.complete(framed, Settings.NONE), Settings.NONE)
                    .lights()
                    .orElseThrow();
        }
    }

    @Test
    void itTurnsWithTheCamera() {
        List<Light> lights = lights(Scene.builder(), 90);
        assertThat(lights).extracting(Light::type).containsExactly("environment", "directional");
        assertThat(((Value.Row) lights.get(0).values().get("rotation").orElseThrow())
                        .values()
                        .get(0))
                .isCloseTo(90, within(1e-9));
        // From +X, away from the eye is -X, and to the right is -Z.
        List<Double> key = ((Value.Row) lights.get(1).values().get("direction").orElseThrow()).values();
        assertThat(key.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {-0.65, -0.6, -0.55}, within(1e-9));
    }

    @Test
    void aModelsOwnLampsKeepItsEnvironmentOnce() {
        assertThat(lights(Scene.builder().add(Light.of("point")).inStudio(true), 0))
                .extracting(Light::type)
                .containsExactly("point", "environment");
        assertThat(lights(Scene.builder().add(Light.of("point")), 0)).hasSize(1);
        assertThat(lights(Scene.builder().lights(List.of()), 0)).isEmpty();
    }
}
