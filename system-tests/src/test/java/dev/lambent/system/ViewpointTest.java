package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.math.Matrix4;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewpointTest {
    /** A box whose middle is (1, 2, 3). */
    private static final Scene BOX = Scene.builder()
            .add(SceneObject.of(Shapes.box(), Material.DEFAULT).transformed(Matrix4.translation(new Vector3(1, 2, 3))))
            .camera(Camera.of(new Vector3(9, 9, 9), Vector3.ZERO))
            .build();

    private static void assertNear(Vector3 actual, double x, double y, double z) {
        assertThat(actual.sub(new Vector3(x, y, z)).length()).as("%s", actual).isLessThan(1e-6);
    }

    private static Camera camera(Settings settings) {
        return Studio.RENDERER.complete(BOX, settings).camera().orElseThrow();
    }

    private static Vector3 towardEye(Camera camera) {
        return camera.position().sub(camera.target()).normalize();
    }

    @Test
    void resolvingCompletesASceneAndAppliesTheSettings() {
        Scene scene = Studio.RENDERER.resolve(BOX, Settings.of("model", "phong").with("material.shininess", "80"));
        Material material = scene.objects().get(0).material();
        assertThat(material.type()).isEqualTo("phong");
        assertThat(material.values().get("shininess"))
                .isEqualTo(material.with("shininess", 80).values().get("shininess"));
        assertThat(scene.lights().orElseThrow()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "front,0,0,1",
        "back,0,0,-1",
        "left,-1,0,0",
        "right,1,0,0",
        "top,0,1,0",
        "bottom,0,-1,0",
        "iso,0.5773503,0.5773503,0.5773503"
    })
    void aViewReplacesTheScenesCamera(String view, double x, double y, double z) {
        assertNear(towardEye(camera(Settings.of("view", view))), x, y, z);
    }

    @Test
    void anAngleWinsOverTheViews() {
        assertNear(towardEye(camera(Settings.of("view", "right").with("elevation", "30"))), Math.sqrt(0.75), 0.5, 0);
        assertNear(camera(Settings.of("view", "top")).up(), 0, 0, -1);
        assertNear(camera(Settings.of("view", "top").with("azimuth", "90")).up(), -1, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"y,1,2,3", "z,1,3,-2", "x,-2,1,3", "-y,1,-2,-3", "-z,1,-3,2", "-x,2,-1,3"})
    void upTurnsObjectsAndLightsOnce(String axis, double x, double y, double z) {
        Scene lit =
                BOX.toBuilder().add(Light.of("point").with("position", 1, 2, 3)).build();
        Settings up = Settings.of("up", axis);
        Scene turned = Studio.RENDERER.complete(lit, up);
        Scene twice = Studio.RENDERER.complete(turned, up);
        Scene fromAnother = Studio.RENDERER.complete(Studio.RENDERER.complete(lit, Settings.of("up", "x")), up);
        for (Scene scene : List.of(turned, twice, fromAnother)) {
            assertNear(scene.bounds().center(), x, y, z);
            assertThat(scene.objects().get(0).transform().mirrors()).isFalse();
            assertThat(scene.lights().orElseThrow().get(0).values().get("position"))
                    .contains(Value.Row.of(x, y, z));
        }
    }

    @Test
    void theSameTurnedObjectsComeBackSoThatPreparedWorkIsKept() {
        Settings up = Settings.of("up", "z");
        assertThat(Studio.RENDERER.complete(BOX, up).objects().get(0))
                .isSameAs(Studio.RENDERER.complete(BOX, up).objects().get(0));
    }

    @Test
    void theCameraOfACompletedSceneCanBeMoved() {
        Settings settings = Settings.of("view", "front").with("up", "z");
        Scene complete = Studio.RENDERER.complete(BOX, settings);
        Scene moved = complete.toBuilder()
                .camera(complete.camera().orElseThrow().orbited(90))
                .build();
        assertNear(towardEye(Studio.RENDERER.complete(moved, settings).camera().orElseThrow()), 1, 0, 0);
        assertNear(
                towardEye(Studio.RENDERER
                        .complete(moved, Settings.of("view", "back"))
                        .camera()
                        .orElseThrow()),
                0,
                0,
                -1);
    }
}
