package dev.lambent.staging;

import dev.lambent.scene.Background;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.step.StepContext;

/** Applies the setting {@code background}. */
final class BackgroundStep extends SettingsStep {
    BackgroundStep() {
        super("background", Phase.LIGHTING);
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        String text = context.settings().get(RenderSettings.BACKGROUND);
        return text.isEmpty()
                ? scene
                : scene.toBuilder()
                        .background(Background.parse(text, context.settings().origin(RenderSettings.BACKGROUND.name())))
                        .build();
    }
}
