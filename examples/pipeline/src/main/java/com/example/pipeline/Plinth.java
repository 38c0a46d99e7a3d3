package com.example.pipeline;

import dev.lambent.math.Bounds;
import dev.lambent.math.Matrix4;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Material;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.scene.Shapes;
import dev.lambent.settings.Setting;
import dev.lambent.step.SceneStep;
import dev.lambent.step.StepContext;
import java.util.List;

public final class Plinth implements SceneStep {
    private static final Setting<Boolean> PLINTH = Setting.flag("plinth", "Stands the scene on a disc");

    @Override
    public String name() {
        return "plinth";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PLINTH);
    }

    @Override
    public List<String> after() {
        return List.of("up-axis");
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        if (!context.settings().get(PLINTH)) {
            return scene;
        }
        Bounds box = scene.bounds();
        double radius = box.radius();
        Vector3 center = new Vector3(
                box.center().x(), box.min().y() - radius / 10, box.center().z());
        SceneObject disc = SceneObject.of(
                        Shapes.cylinder(), Material.of("lambert").with("diffuse", 0.3))
                .transformed(Matrix4.scaling(new Vector3(radius, radius / 10, radius)))
                .transformed(Matrix4.translation(center));
        return scene.toBuilder().add(disc).build();
    }
}
