package dev.lambent.system;

import dev.lambent.scene.Camera;
import org.junit.jupiter.params.provider.CsvSource;
import dev.lambent.math.Matrix4;
import org.junit.jupiter.params.ParameterizedTest;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.Settings;
import dev.lambent.scene.Shapes;
import org.junit.jupiter.api.Test;
import dev.lambent.math.Vector3;
import static org.assertj.core.api.Assertions.assertThat;
import static dev.lambent.system.Sets.*;

class FramingTest {
    private static Camera camera(SceneObject object, String... settings) {
        Settings all = Settings.of("size", "100x100");
        for (String setting : settings) {
            all = all.with(setting.split("=")[0], setting.split("=")[1]);
        }
        Scene once = Studio.RENDERER.complete(Scene.builder().add(object).build(), all);
        assertThat(Studio.RENDERER.complete(once, all).camera().orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(once.camera().orElseThrow());
        return once.camera().orElseThrow();
    }

    private static Vector3 toEye(Camera camera) {
        return camera.position().sub(camera.target()).normalize();
    }

    @ParameterizedTest
    @CsvSource({"90,180", "180,0", "90,-90", "90,-55", "90,125"})
    void aFlatModelIsSeenFromItsFront(double pitch, double yaw) {
        Matrix4 turn = Matrix4.rotation(new Vector3(pitch, yaw, 0));
        Camera camera = camera(SceneObject.of(Shapes.plane(), WHITE).transformed(turn));
        assertThat(toEye(camera).dot(turn.direction(Vector3.UP))).isGreaterThan(0.35);
    }

    @Test
    void anAngleThatIsGivenStays() {
        SceneObject away = SceneObject.of(Shapes.plane(), WHITE).transformed(Matrix4.rotation(new Vector3(-90, 0, 0)));
        assertThat(toEye(camera(away, "azimuth=0")).z()).isPositive();
    }
}
