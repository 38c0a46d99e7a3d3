package com.example.embedding;

import dev.lambent.Renderer;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Light;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Settings;
import java.nio.file.Path;

public final class SceneInCode {
    public static void main(String[] backends) {
        Material clay = Material.of("phong").with("diffuse", 0.7, 0.3, 0.2).with("shininess", 40);
        Scene scene = Scene.builder()
                .add(SceneObject.of(Shapes.torus(), clay).transformed(Matrix4.rotation(new Vector3(35, 0, 20))))
                .add(Light.of("ambient").with("intensity", 0.1))
                .add(Light.of("directional").with("direction", -1, -2, -2))
                .camera(Camera.of(new Vector3(0, 1, 3.2), Vector3.ZERO))
                .settings(Settings.of("size", "640x480"))
                .build();
        try (Renderer renderer = Renderer.create()) {
            for (String backend : backends) {
                renderer.render(scene, Settings.of("backend", backend)).save(Path.of("torus-" + backend + ".png"));
            }
        }
    }
}
