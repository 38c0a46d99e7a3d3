package dev.lambent.staging;

import dev.lambent.math.Color;
import dev.lambent.scene.Background;
import dev.lambent.scene.Scene;
import dev.lambent.settings.RenderSettings;
import dev.lambent.step.StepContext;

/** Applies the setting {@code background}. Line art is on white unless something else is asked for. */
final class BackgroundStep extends SettingsStep {
    private static final Background PAPER = Background.of(Color.WHITE);

    BackgroundStep() {
        super("background", Phase.LIGHTING);
    }

    @Override
    public Scene apply(Scene scene, StepContext context) {
        String text = context.settings().get(RenderSettings.BACKGROUND);
        if (text.isEmpty()
                && scene.background().equals(Background.DEFAULT)
                && context.settings().get(RenderSettings.DRAW).equals("line-art")) {
            return scene.toBuilder().background(PAPER).build();
        }
        return text.isEmpty()
                ? scene
                : scene.toBuilder()
                        .background(Background.parse(text, context.settings().origin(RenderSettings.BACKGROUND.name())))
                        .build();
    }
}
