package dev.lambent.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import org.junit.jupiter.api.Test;

class RefinementTest {
    @Test
    void aBetterPictureReusesThePhotonsOfARoughOne() {
        Scene scene = Scene.builder()
                .add(SceneObject.of(Shapes.torus(), Material.DEFAULT))
                .add(Light.of("point").with("position", 0, 1, 0))
                .camera(Camera.of(new Vector3(0, 2, 3), Vector3.ZERO))
                .build();
        Settings fine = Settings.of("backend", "raytrace")
                .with("integrator", "photon")
                .with("photons", "20000")
                .with("size", "16x12")
                .with("paths", "4");
        try (Renderer cold = Renderer.create();
                Renderer warm = Renderer.create()) {
            Frame direct = cold.render(scene, fine);
            Frame again = cold.render(scene, fine);
            warm.render(scene, fine.with("size", "4x3").with("paths", "1"));
            Frame refined = warm.render(scene, fine);

            assertThat(refined.image().argb()).isEqualTo(direct.image().argb());
            assertThat(refined.details().get("rays"))
                    .isEqualTo(again.details().get("rays"))
                    .isNotEqualTo(direct.details().get("rays"));
        }
    }
}
