package dev.lambent.system;

import static dev.lambent.system.Sets.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.image.Image;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    private static Camera camera(SceneObject object, String... settings) {
        Settings all = Settings.of("size", "100x100");
        for (String setting : settings) {
            all = all.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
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

    private static final SceneObject CUBE = SceneObject.of(Shapes.box(), WHITE);

    @Test
    void theMarginTheFovAndTheZoomFollowTheirFormulas() {
        // The front face, 1 high from the axis, fills half of a view whose slope is 1.
        Camera camera = camera(CUBE, "view=front", "fov=90", "margin=0.25", "zoom=4");
        assertThat(camera.position().z()).isCloseTo(3, within(1e-9));
        assertThat(Math.tan(Math.toRadians(camera.fov() / 2))).isCloseTo(0.25, within(1e-9));
        assertThat(camera(CUBE, "view=front", "projection=orthographic", "margin=0", "zoom=2")
                        .orthographicHeight()
                        .orElseThrow())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theEyeAndTheTargetAreInTheModelsCoordinates() {
        Camera camera = camera(CUBE, "up=z", "eye=1,-5,2", "target=0,0,1");
        assertThat(camera.position().sub(new Vector3(1, 2, 5)).length()).isZero();
        assertThat(camera.target().sub(Vector3.UP).length()).isZero();
        assertThatThrownBy(() -> camera(CUBE, "eye=0,0,5", "view=top")).hasMessageContaining("not both");
        assertThatThrownBy(() -> camera(CUBE, "eye=0,0,0")).hasMessageContaining("looks at");
    }

    @Test
    void allStillFitsAroundATarget() {
        Camera camera = camera(CUBE, "view=front", "fov=60", "margin=0", "target=1,0,0");
        assertThat(camera.position()
                        .sub(new Vector3(1, 0, 1 + 2 * Math.sqrt(3)))
                        .length())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aFrameBoxGivesOneScaleAndBaseline() {
        Vector3 overSmall = camera(placed(Shapes.sphere(), WHITE, 0.5, 7, 3.5, 1), "frame-box=2,3,2")
                .position()
                .sub(new Vector3(7, 3, 1));
        Vector3 overLarge = camera(CUBE, "frame-box=2,3,2").position().add(Vector3.UP);
        assertThat(overSmall.sub(overLarge).length()).isCloseTo(0, within(1e-6));
    }

    @Test
    void coloursHaveNames() {
        Image image = render(
                "software",
                dark(head(), card(Material.of("unlit").with("color", "Teal"), 1, 0, 0, 0)),
                "background=white");
        assertThat(at(image, 30, 30, 2)).isEqualTo(1);
        assertThat(at(image, 0, 0, 1)).isCloseTo(Math.pow((128 / 255.0 + 0.055) / 1.055, 2.4), ONE_LEVEL);
    }
}
