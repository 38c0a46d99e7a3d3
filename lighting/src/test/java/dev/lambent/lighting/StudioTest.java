package dev.lambent.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.Renderer;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Mesh;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.scene.Value;
import dev.lambent.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The camera is at (0, 0, 5), and a box runs from -1 to 1 before it is scaled and moved. */
    @ParameterizedTest
    @CsvSource({
        "a room, 9, 9, 9, 0, 0, false",
        "a room that the camera is outside of, 3, 3, 3, 0, 0, true",
        "a roof without walls, 9, 0.1, 9, 0, 3, true",
        "a wall without a roof, 0.1, 9, 9, 3, 0, true"
    })
    void onlyIndoorsItCastsNoShadows(
            String what, double x, double y, double z, double right, double up, boolean shadows) {
        SceneObject building = SceneObject.of(Shapes.box(), Material.DEFAULT)
                .transformed(Matrix4.scaling(new Vector3(x, y, z)))
                .transformed(Matrix4.translation(new Vector3(right, up, 0)));
        assertThat(lights(Scene.builder().add(building), 0))
                .as(what)
                .hasSize(2)
                .allMatch(light -> light.values().get("shadows").isPresent() == shadows);
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, 3, false",
        "true, false, -3, false",
        "true, true, 3, true",
        "false, false, 3, true",
        "false, false, -3, true"
    })
    void aRoomThatIsSeenThroughItsWallsGetsNoShadows(
            boolean inward, boolean doubleSided, double width, boolean shadows) {
        Mesh box = Shapes.box();
        int[] corners = box.indices();
        Mesh walls = inward
                ? box.toBuilder()
                        .indices(IntStream.range(0, corners.length)
                                .map(i -> corners[corners.length - 1 - i])
                                .toArray())
                        .build()
                : box;
        SceneObject room = SceneObject.of(walls, Material.of("lambert").with("doubleSided", doubleSided))
                .transformed(Matrix4.scaling(new Vector3(width, 3, 3)));
        assertThat(lights(Scene.builder().add(room), 0))
                .hasSize(2)
                .allMatch(light -> light.values().get("shadows").isPresent() == shadows);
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
