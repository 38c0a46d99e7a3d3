package dev.lambent.staging;

import dev.lambent.plugin.Derivation;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Scene;
import dev.lambent.scene.SceneObject;
import dev.lambent.settings.RenderSettings;
import dev.lambent.settings.Settings;
import dev.lambent.step.StepContext;
import java.util.List;

/** Gives a scene its own camera in the projection that is asked for, or else one in whose view all just fits. */
final class FramingStep extends SettingsStep {
    FramingStep() {
        super("framing", Phase.CAMERA);
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        Settings settings = context.settings();
        Camera camera;
        if (Framing.keepsCamera(scene, settings)) {
            CameraChoice choice = new CameraChoice(context);
            camera = choice.applyTo(scene.camera().orElseThrow());
            // Setting the lens again has undone the zoom of a scene that was completed before.
            camera = choice.setsLens() ? Viewpoint.zoomed(camera, scene.viewpoint()) : camera;
        } else {
            Settings relevant =
                    settings.only(List.of(RenderSettings.SIZE.name(), RenderSettings.GROUND.name())::contains);
            camera = context.derive(new Fitted(
                    scene.objects(), relevant.overriddenBy(Viewpoint.given(settings)), FieldOfView.of(context)));
        }
        return scene.toBuilder()
                .camera(camera)
                .viewpoint(Viewpoint.after(scene, settings))
                .build();
    }

    private record Fitted(List<SceneObject> objects, Settings settings, FieldOfView field)
            implements Derivation<Camera> {
        @Override
        public Camera compute() {
            Scene scene = Framing.subject(Scene.builder().objects(objects).build(), settings);
            Framing framing = new Framing(
                    ShowingSide.of(scene.objects(), settings),
                    field,
                    scene.bounds().center(),
                    false);
            framing.include(scene);
            return framing.around(scene.bounds());
        }
    }
}
